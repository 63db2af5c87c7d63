const TOWNS = `aachen:ac augsburg:a berlin:b bielefeld:bi bochum:bo bonn:bn braunschweig:bs bremen:hb
  bremerhaven:hb chemnitz:c cuxhaven:cux darmstadt:da dortmund:do dresden:dd duesseldorf:d duisburg:du
  eckernfoerde:eck erfurt:ef flensburg:fl frankfurt:ffm freiburg:fr gelsenkirchen:ge giessen:gi goettingen:goe
  greifswald:hgw hagen:ha halle:hal hamburg:hh heide:hei heidelberg:hd herne:her itzehoe:iz
  kaiserslautern:kl karlsruhe:ka kassel:ks kiel:ki koblenz:ko kreuznach:kh ludwigshafen:lu luebeck:hl
  lueneburg:lg magdeburg:md mainz:mz mannheim:ma muenster:ms neumuenster:nms oldenburg:ol oldesloe:od
  osnabrueck:os pinneberg:pi ploen:ploe ratzeburg:rz recklinghausen:re rendsburg:rd rostock:hro
  saarbruecken:sb schleswig:sl schwerin:sn segeberg:se stade:std stralsund:hst trier:tr tuebingen:tue
  wiesbaden:wi wismar:hwi worms:wo wuerzburg:wue alzey:az
  hamm:ham unna:un paderborn:pb siegen:si solingen:sg krefeld:kr oberhausen:ob leverkusen:lev warendorf:waf
  coesfeld:coe steinfurt:st borken:bor guetersloh:gt minden:mi hildesheim:hi wolfsburg:wob celle:ce fulda:fd
  marburg:mr offenbach:of heilbronn:hn ulm:ul reutlingen:rt erlangen:er ingolstadt:in bamberg:ba bayreuth:bt`;

/** A town's code on number plates. One of a single letter would be too easily typed by mistake. */
export const TOWN_CODES: ReadonlyMap<string, string> = new Map(
  Array.from(TOWNS.matchAll(/(\w+):(\w{2,})/g), ([, town = '', code = '']) => [town, code]),
);

/** The prefix of a card is its district's code. */
export const DISTRICT_CODES: ReadonlySet<string> = new Set([
  ...TOWN_CODES.values(),
  ...`oh nf wl row ver dh ni shg hm gf pe sz gs nom el noh clp vec aur ler emd whv del hf lip hx hsk so mk en me ne
    mg vie kle wes bm su gl gm eu dn hs oe bot mh rs myk nr ww ak aw sim coc wil bit bir kib ps zw ld nw sp ft
    mtk hg fb mkk gg hp lm ldk vb hr kb es lb wn bb gp aa og kn rv fn pf ra ro ll ffb dah fs ed la pa sw co ho
    nb lro vg vr mse lup nwm pm hvl ohv bar mol los lds tf cb`.split(/\s+/),
]);

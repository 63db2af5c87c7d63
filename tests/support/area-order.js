import { dirname, join, relative, sep } from 'node:path';

const WHOLE_STATE = join('shared', 'engine', 'state');

/** An ESLint rule: an area imports only from those before it, and a new folder must be given its place. */
export const areaOrder = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const file = relative(context.cwd, context.filename);
    const [top, area, ...inside] = file.split(sep);
    if (inside.length === 0) return {};
    const order = context.options[0][top];

    function check(node) {
      const source = node.source?.value;
      if (typeof source !== 'string' || !source.startsWith('.')) return;
      const target = join(dirname(file), source);
      if (target === WHOLE_STATE && node.importKind === 'type') return;
      const [targetTop, targetArea] = target.split(sep);
      if (targetTop === top && order.indexOf(targetArea) > order.indexOf(area))
        context.report({
          node,
          message: `${area}/ lies below ${targetArea}/ and cannot use it. Move the code up, or pass in what it needs.`,
        });
    }

    return {
      Program(node) {
        if (!order.includes(area))
          context.report({ node, message: `Give ${top}/${area}/ a place in eslint.config.js.` });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

import { z } from 'zod';
import { mapFilesSchema } from '../../shared/coordination/map/map-files';
import { proposalSchema } from '../../shared/coordination/proposal/proposal';
import { grantSchema } from '../../shared/engine/access/grant';
import { outcomeSchema, submissionSchema } from '../../shared/engine/decide';
import {
  accessSchema,
  invitationSchema,
  networkSchema,
  pairingSchema,
} from '../../shared/engine/protocol/network';
import {
  feedMessageSchema,
  newIncidentSchema,
  openedSchema,
  overviewSchema,
  problemSchema,
  receivedSchema,
} from '../../shared/engine/protocol/protocol';
import {
  folderSchema,
  importedSchema,
  newPassphraseSchema,
  offeredPassphraseSchema,
  rescueOfferSchema,
  rescueSchema,
  screenFaultSchema,
  storageSchema,
} from '../../shared/engine/protocol/storage';
import { COMMANDS } from '../../shared/engine/registry';
import { FORMS } from '../../shared/office/documents/forms';
import { EXPORT_FORMATS } from '../../shared/office/exports/incident-tables';
import { LAYOUTS, LIST_NAMES } from '../../shared/office/lists/layouts';
import { previewSchema } from '../../shared/office/lists/reading';
import { letterheadSchema } from '../../shared/office/master-data/letterhead';
import { librarySchema } from '../../shared/plans/library';
import { planSchema } from '../../shared/plans/plan';
import { appVersion } from '../app-paths';
import { welcomeSchema } from '../network/partners';
import { documentQuerySchema, organisationSchema, personalQuerySchema } from './document-routes';
import { attachQuerySchema } from './file-routes';
import { importQuerySchema } from './incident-routes';
import { GRANTED, OPEN } from './lan-guard';
import { choicesQuerySchema, listQuerySchema } from './list-routes';
import { linkSchema, switchSchema } from './network-routes';
import { nameQuerySchema } from './requests';

/** A schema is JSON, and a text is the media type of anything else. */
type Content = z.ZodType | `${string}/${string}`;

interface Operation {
  readonly query?: z.ZodObject;
  readonly takes?: Content;
  readonly gives: Content;
  readonly socket?: true;
}

const BYTES = 'application/octet-stream';
const INCIDENT = '/api/incidents/:key';

const commandSchema = z.union(
  [...COMMANDS.values()].map(({ type, input }) => z.strictObject({ type: z.literal(type), input })),
);
const upload = (gives: Content, query: z.ZodObject = nameQuerySchema): Operation => ({
  query,
  takes: BYTES,
  gives,
});

const OPERATIONS: readonly (readonly [route: string, summary: string, Operation])[] = [
  ['GET /api/incidents', 'Incidents and bundled exercises', { gives: overviewSchema }],
  [
    'POST /api/incidents',
    'Start an incident or an exercise',
    { takes: newIncidentSchema, gives: openedSchema },
  ],
  [
    'POST /api/incidents/import',
    'Merge a file, plain or encrypted, into its incident, or take a copy of it',
    upload(importedSchema, importQuerySchema),
  ],
  [`POST ${INCIDENT}/enter`, 'Open it as the running incident', { gives: openedSchema }],
  [
    `POST ${INCIDENT}/commands`,
    'Give a command: saved (200), needs a reason (409) or refused (422)',
    { takes: submissionSchema.extend({ command: commandSchema }), gives: outcomeSchema },
  ],
  [
    `GET ${INCIDENT}/events`,
    'WebSocket: the record, or with the subprotocol elw-feed-2 what follows a bookmark; each commit, and a status each second',
    { gives: feedMessageSchema, socket: true },
  ],
  [
    `GET ${INCIDENT}/proposal`,
    'The best distribution of those who wait',
    { gives: proposalSchema },
  ],
  [
    `GET ${INCIDENT}/copy`,
    'A copy of the incident file; for the window it is encrypted once there is a passphrase',
    { gives: BYTES },
  ],
  [
    `GET ${INCIDENT}/documents/:form`,
    'A form, filled in',
    { query: documentQuerySchema, gives: 'application/pdf' },
  ],
  [
    `GET ${INCIDENT}/exports/:format`,
    'The incident as tables',
    { query: personalQuerySchema, gives: BYTES },
  ],
  [
    `POST ${INCIDENT}/files`,
    'Attach a file, or give the sketch a background. A piece before the last gets 202',
    upload(z.union([outcomeSchema, receivedSchema]), attachQuerySchema),
  ],
  [`GET ${INCIDENT}/files/:id`, 'An attached file, by the id of its event', { gives: '*/*' }],
  [
    `POST ${INCIDENT}/move`,
    'Carry on in another folder',
    { takes: folderSchema, gives: openedSchema },
  ],
  [`DELETE ${INCIDENT}/notice`, 'Confirm that its file was written anew', { gives: z.object({}) }],
  [`GET ${INCIDENT}/rescue`, 'What can be had of a damaged incident', { gives: rescueOfferSchema }],
  [
    `POST ${INCIDENT}/rescue`,
    'Rescue it; the damaged file is kept under another name',
    { takes: rescueSchema, gives: openedSchema },
  ],
  [`GET ${INCIDENT}/network`, 'Devices and links', { gives: networkSchema }],
  [`POST ${INCIDENT}/codes`, 'A pairing code', { takes: grantSchema, gives: invitationSchema }],
  [`DELETE ${INCIDENT}/devices/:id`, 'Remove a device', { gives: networkSchema }],
  [`DELETE ${INCIDENT}/links/:id`, 'Stop calling a station', { gives: networkSchema }],
  [`POST ${INCIDENT}/merge`, 'Merge another copy in', upload(z.object({ added: z.int() }))],
  [
    'POST /api/lan',
    'Switch further seats on or off',
    { takes: switchSchema, gives: networkSchema.pick({ lan: true }) },
  ],
  ['POST /api/links', 'Join another station', { takes: linkSchema, gives: openedSchema }],
  [
    'POST /api/pair-seat',
    'Over TLS only: trade a code for a cookie',
    { takes: pairingSchema, gives: accessSchema },
  ],
  [
    'POST /api/pair-station',
    'Over TLS only: trade a code for a token',
    { takes: pairingSchema, gives: welcomeSchema },
  ],
  ['GET /api/access', 'Over TLS only: what this device was granted', { gives: accessSchema }],
  ['GET /api/replication', 'Over TLS only, WebSocket: Hocuspocus', { gives: BYTES, socket: true }],
  [
    'GET /api/replication/start',
    'Over TLS only: a copy with pointers in place of its files',
    { gives: BYTES },
  ],
  ['GET /api/plans', 'The plan library', { gives: librarySchema }],
  ['POST /api/plans', 'Store a plan', { takes: planSchema, gives: librarySchema }],
  ['POST /api/plans/read', 'Check a plan file', { takes: BYTES, gives: planSchema }],
  ['POST /api/plans/:id/usual', 'Make it the usual plan', { gives: librarySchema }],
  ['DELETE /api/plans/:id', 'Remove a plan', { gives: librarySchema }],
  ...LIST_NAMES.flatMap((name) => {
    const [path, { schema }] = [`/api/master/${name}`, LAYOUTS[name].list];
    return [
      [`GET ${path}`, 'The list', { gives: schema.array() }],
      [`POST ${path}`, 'Add or change an entry', { takes: schema, gives: schema.array() }],
      [`DELETE ${path}/:id`, 'Remove an entry', { gives: schema.array() }],
    ] as const;
  }),
  [
    'POST /api/lists/:list/preview',
    'Read XLSX or CSV and store nothing; choices is JSON {sheet, header, columns}',
    upload(previewSchema, choicesQuerySchema),
  ],
  ['POST /api/lists/:list', 'The same, and store it', upload(previewSchema, choicesQuerySchema)],
  [
    'GET /api/lists/:list',
    'Master data as a table, or a template',
    { query: listQuerySchema, gives: BYTES },
  ],
  [
    'GET /api/documents/:form',
    'A blank form',
    { query: documentQuerySchema, gives: 'application/pdf' },
  ],
  ['GET /api/letterhead', 'The head of printed pages', { gives: letterheadSchema }],
  [
    'POST /api/letterhead',
    'Name the organisation',
    { takes: organisationSchema, gives: letterheadSchema },
  ],
  ['POST /api/letterhead/logo', 'Set the logo', { takes: BYTES, gives: letterheadSchema }],
  ['DELETE /api/letterhead/logo', 'Remove the logo', { gives: letterheadSchema }],
  ['GET /api/maps', 'The map files', { gives: mapFilesSchema }],
  ['POST /api/maps', 'Add a map file', upload(mapFilesSchema)],
  ['DELETE /api/maps/:id', 'Delete a map file, by name', { gives: mapFilesSchema }],
  ['GET /api/maps/tiles/:z/:x/:y', 'A tile from whichever file has it', { gives: 'image/svg+xml' }],
  ['GET /api/storage', 'Folders and drives', { gives: storageSchema }],
  [
    'POST /api/storage/second-folder',
    'Choose the second backup folder; empty for none',
    { takes: folderSchema, gives: storageSchema },
  ],
  [
    'POST /api/storage/passphrase',
    'Encrypt what leaves the laptop',
    { takes: newPassphraseSchema, gives: storageSchema },
  ],
  ['DELETE /api/storage/passphrase', 'Stop encrypting', { gives: storageSchema }],
  [
    'POST /api/storage/unlock',
    'Try this passphrase too on encrypted files, until the station ends',
    { takes: offeredPassphraseSchema, gives: z.object({}) },
  ],
  ['GET /api/diagnosis', 'The diagnostic log', { gives: 'text/plain' }],
  [
    'POST /api/diagnosis',
    'Note a fault of a screen',
    { takes: screenFaultSchema, gives: z.object({}) },
  ],
  ['GET /api/openapi.json', 'This description', { gives: z.looseObject({}) }],
];

const PATH_VALUES: Readonly<Partial<Record<string, z.ZodType>>> = {
  form: z.enum(FORMS),
  format: z.enum(EXPORT_FORMATS),
  list: z.enum(LIST_NAMES),
};

const SHARED = {
  Plan: planSchema,
  Library: librarySchema,
  Problem: problemSchema,
  Preview: previewSchema,
  Network: networkSchema,
};

/** The large schemas stand once, under `components`. */
function jsonSchemaOf(
  schema: z.ZodType,
  io: 'input' | 'output',
  own?: z.ZodType,
): z.core.JSONSchema.BaseSchema {
  const json = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const name = Object.entries(SHARED).find(
        ([, shared]) => shared === zodSchema && shared !== own,
      )?.[0];
      if (name === undefined) return;
      for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
      jsonSchema.$ref = `#/components/schemas/${name}`;
    },
  });
  delete json.$schema;
  return json;
}

function contentOf(content: Content, io: 'input' | 'output'): object {
  return typeof content === 'string'
    ? { [content]: {} }
    : { 'application/json': { schema: jsonSchemaOf(content, io) } };
}

function describe(
  route: string,
  summary: string,
  { query, takes, gives, socket }: Operation,
): object {
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query, 'input') : {};
  const roles = OPEN.includes(route) ? 'anyone' : (GRANTED[route]?.join(', ') ?? 'nobody');
  const answer = {
    description: socket ? 'Each message' : 'Done',
    content: contentOf(gives, 'output'),
  };
  return {
    summary,
    description: `Open on the network to: ${roles}.`,
    ...(OPEN.includes(route) && { security: [] }),
    parameters: [
      ...[...route.matchAll(/:(\w+)/g)].map(([, name = '']) => ({
        ...{ name, in: 'path', required: true },
        schema: jsonSchemaOf(PATH_VALUES[name] ?? z.string(), 'input'),
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: 'query',
        required: required.includes(name),
        schema,
      })),
    ],
    ...(takes && { requestBody: { required: true, content: contentOf(takes, 'input') } }),
    responses: {
      [socket ? 101 : 200]: answer,
      ...(route.endsWith('/commands') && {
        409: { ...answer, description: 'Send it again with a reason' },
      }),
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApi(): object {
  const paths: Record<string, object> = {};
  for (const [route, summary, operation] of OPERATIONS) {
    const [method = '', path = ''] = route.replace(/:(\w+)/g, '{$1}').split(' ');
    paths[path] = { ...paths[path], [method.toLowerCase()]: describe(route, summary, operation) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'ELW station', version: appVersion() },
    servers: [{ url: 'http://127.0.0.1:41120' }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: {
        token: {
          type: 'http',
          scheme: 'bearer',
          description: 'From `elw serve --json`, or from pairing.',
        },
      },
      responses: {
        Problem: {
          description: 'Refused (4xx) or not saved (500), with a German message',
          content: contentOf(problemSchema, 'output'),
        },
      },
      schemas: Object.fromEntries(
        Object.entries(SHARED).map(([name, schema]) => [
          name,
          jsonSchemaOf(schema, 'input', schema),
        ]),
      ),
    },
  };
}

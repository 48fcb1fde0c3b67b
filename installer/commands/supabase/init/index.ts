import { join, relative } from 'node:path'
import * as v from 'valibot'
import { VERSION } from '../../../../engine/base/version.ts'
import { defineCommand } from '../../../cli/command.ts'
import { installName, text, toggle } from '../../../cli/settings.ts'
import { bullets } from '../../../cli/steps.ts'
import { installSettings } from '../../../supabase/install-settings.ts'
import { planConfig } from '../../../supabase/repository/config.ts'
import { findFolder, save } from '../../../supabase/repository/folder.ts'
import { planFunctions } from './functions.ts'
import { planMigration } from './migration.ts'

export const supabaseInit = defineCommand({
  usage: 'init',
  description:
    "Write the migrations and functions into your app's supabase/ folder, with no key and no network. " +
    'Run it again after an upgrade: it adds what is new, and an option that is left out stays as it was.',
  settings: {
    workdir: {
      flag: '--workdir <path>',
      description: 'The directory that holds supabase/ (default: the nearest one, from here upward)',
      variables: ['SUPABASE_WORKDIR'],
      schema: v.optional(text),
    },
    installName,
    schema: installSettings.schema,
    functionPrefix: installSettings.functionPrefix,
    expose: toggle(
      '--expose',
      'Add what `stripe-mirror expose` makes, so that your policies can call stripe_has_access',
    ),
    billing: toggle('--billing', 'Add the function that gives signed-in users checkout and the billing portal'),
    storefront: toggle('--storefront', "Add the shop's function"),
  },
  async run(values, { names, report }) {
    // Everything is checked before anything is written.
    const folder = findFolder(values.workdir)
    const { schema, isExposed, files: migrations, warnings } = await planMigration(folder, names, values)
    const { entries, files: functions } = await planFunctions(folder, names, values)
    const config = planConfig(folder, entries)
    const written = [...functions, ...config, ...migrations]
      .filter((file) => save(folder, file))
      .map(({ path }) => path)

    const shown = written.map((path) => relative('.', join(folder, path)))
    const lines = [
      written.length > 0
        ? `Wrote stripe-mirror ${VERSION}:${bullets(shown)}\n\n${NEXT_STEPS}`
        : `${relative('.', folder) || '.'}/ already has stripe-mirror ${VERSION}. Nothing was changed.`,
      ...warnings,
      !isExposed &&
        written.length > 0 &&
        `Policies can call public.${schema}_has_access after \`stripe-mirror supabase init --expose\`.`,
    ]
    const result = { version: VERSION, folder, schema, functions: entries.map(({ slug }) => slug), written, warnings }
    report(result, lines.filter(Boolean).join('\n'))
  },
})

const NEXT_STEPS = `Commit these. \`supabase db reset\` then makes the tables on your machine. For a hosted project, run
\`supabase db push\`, \`supabase functions deploy\` and \`stripe-mirror supabase install --no-deploy\`.`

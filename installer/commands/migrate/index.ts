import { migrationScript } from '../../../engine/postgres/migrate.ts'
import { plural } from '../../../engine/status/words.ts'
import { defineCommand } from '../../cli/command.ts'
import { databaseSettings, migrateDatabase } from '../../cli/open.ts'
import { adopt, toggle } from '../../cli/settings.ts'
import { adoptSchema, firstPassSettings } from './adopt.ts'

export const migrate = defineCommand({
  usage: 'migrate',
  description: 'Create the tables, or bring them up to date',
  settings: {
    ...firstPassSettings,
    ...databaseSettings,
    databaseUrl: { ...databaseSettings.databaseUrl, unless: 'print' },
    print: toggle('--print', "Print the SQL for your project's own migrations, and run nothing"),
    adopt,
  },
  async run(values, { json, report }) {
    const { schema = 'stripe' } = values
    if (values.print && values.adopt)
      throw new Error('--print runs nothing, so it cannot adopt. Run migrate --adopt first.')
    if (values.print) {
      const sql = migrationScript(schema)
      // `report` would add the name to the commands that the functions' messages advise.
      return json ? report({ schema, sql }, sql) : console.log(sql.trimEnd())
    }
    const adoption = values.adopt ? await adoptSchema(values, json) : undefined
    const applied = (await migrateDatabase(values)).map(({ version, name }) => ({ version, name }))
    const done = applied.length === 0 ? '' : `Applied ${plural(applied.length, 'migration')}. `
    report({ schema, applied, adoption }, `${done}The schema "${schema}" is up to date.`)
  },
})

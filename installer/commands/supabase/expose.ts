import { exposeScript } from '../../../engine/billing/expose.ts'
import { defineCommand } from '../../cli/command.ts'
import { progressStream, stepReporter } from '../../cli/terminal.ts'
import { openProject, targetSettings } from '../../supabase/project.ts'
import { describeExposed, expose } from '../expose.ts'

export const supabaseExpose = defineCommand({
  usage: 'expose',
  description: `${expose.description()}. It needs no database URL.`,
  settings: targetSettings,
  async run(values, { env, json, report }) {
    const target = { ...values, inheritedUrl: env.SUPABASE_URL }
    const { management, inventory } = await openProject(target, 'write', stepReporter(progressStream(json)))
    if (!inventory.schema) throw new Error('Nothing is installed yet. Run `stripe-mirror supabase install` first.')
    await management.query(exposeScript(inventory.schema))
    report(...describeExposed(inventory.schema))
  },
})

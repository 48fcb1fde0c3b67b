import { Command } from 'commander'
import { supabaseInstall } from './install.ts'
import { supabaseStatus } from './status.ts'
import { supabaseUninstall } from './uninstall.ts'

export const supabase = new Command('supabase')
  .description('Install into a Supabase project, ask how it is doing, or uninstall')
  .addCommand(supabaseInstall)
  .addCommand(supabaseStatus)
  .addCommand(supabaseUninstall)

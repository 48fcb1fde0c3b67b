import { Command } from 'commander'
import { supabaseExpose } from './expose.ts'
import { supabaseInit } from './init/index.ts'
import { supabaseInstall } from './install.ts'
import { supabaseDev } from './local/dev.ts'
import { supabaseSeed } from './local/seed.ts'
import { supabaseStatus } from './status.ts'
import { supabaseUninstall } from './uninstall.ts'

export const supabase = new Command('supabase')
  .description('Install into a Supabase project, ask how it is doing, or uninstall')
  .addCommand(supabaseInit)
  .addCommand(supabaseInstall)
  .addCommand(supabaseExpose)
  .addCommand(supabaseStatus)
  .addCommand(supabaseUninstall)
  .addCommand(supabaseDev)
  .addCommand(supabaseSeed)

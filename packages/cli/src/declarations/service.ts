import { collect, configFlag, pluginFlag, toNumber, withRoadFlags } from '../flags.ts';
import { Subcommand } from './subcommand.ts';

const TOKEN = '\nWith POLYDEPOT_TOKEN set, requests need the header "Authorization: Bearer TOKEN".';

const command = new Subcommand('serve', () => import('../commands/serve.ts'))
  .description("answer HTTP requests, VROOM's among them, until interrupted")
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .option('--port <n>', 'the port; 0 picks a free one (default: 3000)', toNumber)
  .option('--cors <origin>', 'let pages from this origin call it (repeatable)', collect)
  .option('--quiet', 'print no line for each request')
  .addOption(configFlag)
  .optionsGroup('Reading the problem:')
  .addOption(pluginFlag);

export const serve = withRoadFlags(command)
  .optionsGroup('Limits:')
  .option('--workers <n>', 'requests solved at a time (default: the cores)', toNumber)
  .option('--queue <n>', 'requests that may wait (default: 32)', toNumber)
  .option('--max-body <MiB>', 'the size of a request (default: 16)', toNumber)
  .option('--max-memory <MiB>', "its worker's memory (default: 512 to 4096)", toNumber)
  .option('--max-stops <n>', 'its stops, depots or vehicle types (default: 2000)', toNumber)
  .option('--max-time <seconds>', 'its time on a worker (default: 60)', toNumber)
  .option('--max-threads <n>', 'its threads (default: 1)', toNumber)
  .addHelpText('after', TOKEN)
  .examples(
    'serve --port 3000',
    'serve --osrm http://localhost:5000 --osrm bike=http://localhost:5001',
  );

// The command's side of the PowerShell module: one CLIXML request in, one CLIXML response out.
import { stringify as toClixml } from '@psdata/clixml';
import { toNode, type PSNode } from '@psdata/model';
import { readNode } from '@psdata/formats';
import { stringify } from '@psdata/writer';
import type { Context } from '../commands/context.js';
import { editFile } from '../commands/edit-file.js';
import { readFile } from '../files/input-file.js';
import { saveConverted } from '../files/save.js';
import { inputOptions } from '../flags/flags.js';
import { readAll, type Io } from '../terminal/io.js';
import { Progress } from '../terminal/progress.js';
import { readLiveValue } from './live-value.js';
import { NoteTaker } from './notes.js';
import { readRequest, type Request } from './request.js';
import { stepsOf } from './steps.js';

/** What restricted mode makes of a value. A plain string also keeps the cast that it replaces. */
function restricted(value: PSNode, { reporter }: Context, file: string): unknown {
  const text = stringify(value, { onWarning: reporter.warningsFor(file) });
  const node = readNode(text, { format: 'psd1' });
  return node.kind === 'leaf' && node.type === 'System.String' ? node.value : node;
}

/** Does the work of one of the module's commands, and gives its output if it has any. */
async function perform(request: Request, context: Context): Promise<PSNode | undefined> {
  const { command, file, text } = request;
  const onWarning = context.reporter.warningsFor(file);
  if (command === 'ConvertFrom-PSData' || command === 'Import-PSData') {
    const input = command === 'Import-PSData' ? readFile(file, request).bytes : text;
    return readNode(input, inputOptions({ ...request, from: 'psd1' }, file, onWarning));
  }
  const value = readLiveValue(request, onWarning);
  if (command === 'ConvertTo-PSData') return toNode(stringify(value, { ...request, onWarning }));
  if (command === 'Export-PSData') {
    saveConverted(file, value, { ...request, format: 'psd1', onWarning });
  } else {
    const given = request.keepType ? value : restricted(value, context, file);
    await editFile(context, file, request, (document) => document.set(request.key, given));
  }
  return undefined;
}

export async function serve(io: Io): Promise<void> {
  const reporter = new NoteTaker(io);
  let request: Request | undefined;
  let steps: unknown[] = [];
  try {
    request = readRequest(await readAll(io.stdin, Infinity));
    reporter.isEdit = request.command === 'Set-PSDataValue';
    const output = await perform(request, { io, reporter, progress: new Progress(io) });
    if (output) steps = stepsOf(output);
  } catch (error) {
    reporter.error(error, request?.file);
  }
  io.stdout.write(toClixml({ notes: reporter.notes, steps }));
}

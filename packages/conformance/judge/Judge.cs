using System;
using System.IO;
using System.Linq;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace PSData
{
    /// <summary>Puts each question to PowerShell. src/judge.ts says what the questions mean.</summary>
    public static class Judge
    {
        static readonly string[] DataCommands = { "ConvertFrom-StringData", "Join-Path" };
        static readonly string[] ManifestVariables = { "PSScriptRoot", "PSEdition", "EnabledExperimentalFeatures" };

        static readonly Lazy<Runspace> Data = new Lazy<Runspace>(() => Open(PSLanguageMode.FullLanguage));
        static readonly Lazy<Runspace> Constrained = new Lazy<Runspace>(() => Open(PSLanguageMode.ConstrainedLanguage));
        static readonly Lazy<Runspace> Scripts = new Lazy<Runspace>(() => Open(PSLanguageMode.FullLanguage));

        /// <summary>A question is a line of fields with tabs between: what is asked, a file, a text and its arguments.</summary>
        public static void AnswerAll(string questions, string answers)
        {
            using (var output = new StreamWriter(answers))
            {
                foreach (string line in File.ReadLines(questions))
                {
                    string[] fields = line.Split('\t').Select(Decode).ToArray();
                    string file = fields[1] == "" ? null : fields[1];
                    try
                    {
                        string text = file == null ? fields[2] : File.ReadAllText(file);
                        output.WriteLine("{\"value\":" + Answer(fields[0], file, text, fields.Skip(3).ToArray<object>()) + "}");
                    }
                    catch (Exception error)
                    {
                        output.WriteLine("{\"error\":" + Describer.Quote(NameOf(error)) + "}");
                    }
                }
            }
        }

        static string Answer(string ask, string file, string text, object[] arguments)
        {
            switch (ask)
            {
                case "tokens":
                    return Tokens(text);
                case "evaluate":
                    return Evaluate(Data.Value, text, file);
                case "constrained":
                    return Evaluate(Constrained.Value, text, file);
                case "restricted":
                    Parse(text, file).GetScriptBlock().CheckRestrictedLanguage(DataCommands, ManifestVariables, true);
                    return Evaluate(Data.Value, text, file);
                case "dataFile":
                    if (file == null) File.WriteAllText(file = Path.GetFullPath("question.psd1"), text, new System.Text.UTF8Encoding(true));
                    return Run(Data.Value, "Import-PowerShellDataFile -LiteralPath $args[0]", file);
                case "script":
                    return Run(Scripts.Value, text, arguments);
                default:
                    throw new ArgumentException("Unknown question: " + ask);
            }
        }

        static string Tokens(string text)
        {
            Token[] tokens;
            ParseError[] errors;
            Parser.ParseInput(text, out tokens, out errors);
            if (errors.Length > 0) throw new ParseException(errors);
            return Describer.Describe(tokens.Take(tokens.Length - 1).Select(token => new object[]
            {
                token.Kind.ToString(), token.Text, token is NumberToken ? ((NumberToken)token).Value : token is StringToken ? ((StringToken)token).Value : null,
            }).ToArray<object>());
        }

        static string Evaluate(Runspace runspace, string text, string file)
        {
            ScriptBlockAst script = Parse(text, file);
            // Generated text can turn into anything, so only the commands of the data language may run.
            if (script.Find(HasEffect, true) != null && !InsideUncalledBlock(script)) throw new RuntimeException("NotData");

            // A lone expression is assigned, because output would unroll its array.
            NamedBlockAst body = script.EndBlock;
            var only = body != null && body.Unnamed && body.Statements.Count == 1 ? body.Statements[0] as PipelineAst : null;
            bool lone = only != null && only.GetPureExpression() != null && script.ParamBlock == null;
            string code = lone ? "$judged = " + only.Extent.Text + "\n,$judged" : text;
            if (file == null) return Run(runspace, code);
            return Run(runspace, "& $args[0]", Parse(code, file).GetScriptBlock());
        }

        static bool HasEffect(Ast node)
        {
            if (node is CommandAst) return !DataCommands.Contains(((CommandAst)node).GetCommandName(), StringComparer.OrdinalIgnoreCase);
            // Only PowerShell 6 and later start a job with a final &.
            var background = node is PipelineAst ? typeof(PipelineAst).GetProperty("Background") : null;
            if (background != null) return (bool)background.GetValue(node, null);
            return node is RedirectionAst || node is LoopStatementAst || node is ExitStatementAst || node is FunctionDefinitionAst;
        }

        /// <summary>True when every effect is inside a script block literal and nothing could call one.</summary>
        static bool InsideUncalledBlock(ScriptBlockAst script)
        {
            return script.Find(node => HasEffect(node) || node is InvokeMemberExpressionAst && !((InvokeMemberExpressionAst)node).Static, false) == null;
        }

        static string Run(Runspace runspace, string code, params object[] arguments)
        {
            using (var shell = PowerShell.Create())
            {
                shell.Runspace = runspace;
                shell.AddScript(code, true);
                foreach (object argument in arguments) shell.AddArgument(argument);
                var output = shell.Invoke();
                if (shell.Streams.Error.Count > 0) throw new RuntimeException(shell.Streams.Error[0].FullyQualifiedErrorId);
                return Describer.Describe(output.Count == 0 ? null : output.Count == 1 ? (object)output[0] : output.ToArray<object>());
            }
        }

        static ScriptBlockAst Parse(string text, string file)
        {
            Token[] tokens;
            ParseError[] errors;
            ScriptBlockAst script = Parser.ParseInput(text, file, out tokens, out errors);
            if (errors.Length > 0) throw new ParseException(errors);
            return script;
        }

        static Runspace Open(PSLanguageMode mode)
        {
            var state = InitialSessionState.CreateDefault();
            state.LanguageMode = mode;
            var runspace = RunspaceFactory.CreateRunspace(state);
            runspace.ThreadOptions = PSThreadOptions.UseCurrentThread;
            runspace.Open();
            runspace.SessionStateProxy.SetVariable("ErrorActionPreference", "Stop");
            return runspace;
        }

        /// <summary>Error ids stay the same across machines; messages hold paths and translations.</summary>
        static string NameOf(Exception error)
        {
            var parse = error as ParseException;
            if (parse != null && parse.Errors != null && parse.Errors.Length > 0) return "parse: " + parse.Errors[0].ErrorId;
            var holder = error as IContainsErrorRecord;
            if (holder == null) return error.GetType().Name;
            string id = holder.ErrorRecord.FullyQualifiedErrorId;
            return error is RuntimeException && id == "RuntimeException" ? error.Message : id;
        }

        /// <summary>A field is raw UTF-16 in base64, because decoders replace lone surrogates.</summary>
        static string Decode(string field)
        {
            byte[] bytes = Convert.FromBase64String(field);
            var units = new char[bytes.Length / 2];
            Buffer.BlockCopy(bytes, 0, units, 0, bytes.Length);
            return new string(units);
        }
    }
}

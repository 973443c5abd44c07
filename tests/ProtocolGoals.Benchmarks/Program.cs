using ProtocolGoals.Benchmarks;

try
{
    var settings = Settings.Parse(args);
    var agrees = settings.Mode switch
    {
        "compare" => CompareCommand.Run(settings),
        "once" => FirstCall.Serve(settings),
        _ => BenchmarkCommand.Run(settings),
    };
    return agrees ? 0 : 1;
}
catch (FormatException misuse)
{
    Console.Error.WriteLine($"{misuse.Message}\n\n{Settings.Usage}");
    return 2;
}
catch (System.ComponentModel.Win32Exception missing)
{
    Console.Error.WriteLine($"{missing.Message} Check --cpsa and --pwsh.");
    return 2;
}

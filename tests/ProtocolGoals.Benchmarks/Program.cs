using ProtocolGoals.Benchmarks;

try
{
    return CompareCommand.Run(Settings.Parse(args)) ? 0 : 1;
}
catch (FormatException misuse)
{
    Console.Error.WriteLine($"{misuse.Message}\n\n{Settings.Usage}");
    return 2;
}

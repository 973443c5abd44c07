namespace ProtocolGoals.Commands;

/// <summary>
/// Turns what users type into file system paths, from PowerShell's current location and not the process's.
/// </summary>
internal static class Paths
{
    /// <summary>The full path, taken literally. Nothing need exist there.</summary>
    public static string FullPath(this PSCmdlet cmdlet, string path)
    {
        try
        {
            var full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            if (provider.Name != "FileSystem")
            {
                var message = $"'{path}' is in the {provider.Name} provider. Give the path of a file.";
                throw new UsageException("NotAFile", message, target: path);
            }

            return full;
        }
        catch (SessionStateException exception)
        {
            throw NotFound($"'{path}' cannot be found. {exception.Message}", path);
        }
    }

    /// <summary>
    /// The files and folders that a path names: at least one. A name that exists is never taken for a pattern.
    /// </summary>
    public static string[] ExistingPaths(this PSCmdlet cmdlet, string path, bool isLiteral = false)
    {
        var full = cmdlet.FullPath(path);
        if (Path.Exists(full))
        {
            return [full];
        }

        var isPattern = !isLiteral && HasWildcardsOrEscapes(path);
        var matches = isPattern ? Matches(cmdlet, path) : [];
        if (matches.Length == 0)
        {
            var fault = isPattern ? $"No file matches '{full}'" : $"'{full}' does not exist";
            throw NotFound($"{fault}. Check the spelling and the current location.", path);
        }

        Array.Sort(matches, StringComparer.Ordinal);
        return matches;
    }

    private static bool HasWildcardsOrEscapes(string path) =>
        WildcardPattern.ContainsWildcardCharacters(path) || path.Contains('`', StringComparison.Ordinal);

    private static UsageException NotFound(string message, string path) =>
        new("PathNotFound", message, ErrorCategory.ObjectNotFound, path);

    private static string[] Matches(PSCmdlet cmdlet, string pattern)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _)];
        }
        catch (RuntimeException exception)
            when (exception is SessionStateException or WildcardPatternException or ProviderInvocationException)
        {
            return [];
        }
    }
}

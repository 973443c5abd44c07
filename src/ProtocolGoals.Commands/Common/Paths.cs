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
            return provider.Name == "FileSystem"
                ? full
                : throw new UsageException("NotAFile", $"'{path}' is in the {provider.Name} provider. Give the path of a file.", target: path);
        }
        catch (SessionStateException exception)
        {
            throw new UsageException("PathNotFound", $"'{path}' cannot be found. {exception.Message}", ErrorCategory.ObjectNotFound, path);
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

        var isPattern = !isLiteral && (WildcardPattern.ContainsWildcardCharacters(path) || path.Contains('`', StringComparison.Ordinal));
        var matches = isPattern ? Matches(cmdlet, path) : [];
        Array.Sort(matches, StringComparer.Ordinal);
        return matches.Length > 0 ? matches : throw new UsageException(
            "PathNotFound",
            $"{(isPattern ? $"No file matches '{full}'" : $"'{full}' does not exist")}. Check the spelling and the current location.",
            ErrorCategory.ObjectNotFound,
            path);
    }

    private static string[] Matches(PSCmdlet cmdlet, string pattern)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _)];
        }
        catch (RuntimeException exception) when (exception is SessionStateException or WildcardPatternException or ProviderInvocationException)
        {
            return [];
        }
    }
}

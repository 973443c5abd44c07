using System.Reflection;
using System.Runtime.Loader;

namespace ProtocolGoals.Commands;

/// <summary>
/// Holds the formats assembly and its libraries apart from the session's, because other modules bring other versions of
/// YamlDotNet. Core stays in the default context, where scripts can name its types.
/// </summary>
internal sealed class PrivateAssemblies : AssemblyLoadContext
{
    private const string Entry = "ProtocolGoals.Formats";

    private static readonly PrivateAssemblies Instance = new();

    private readonly string _folder = Path.Combine(ModuleFiles.Libraries, "private");
    private readonly Assembly _core = typeof(Protocol).Assembly;

    // An assembly cannot be unloaded, so the handler stays for the life of the process.
    private PrivateAssemblies()
        : base("ProtocolGoals")
    {
        Default.Resolving += (_, name) => name.Name == Entry ? LoadFromAssemblyName(name) : null;
    }

    public static void Attach() => GC.KeepAlive(Instance);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == "ProtocolGoals.Core")
        {
            return _core;
        }

        var path = Path.Combine(_folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}

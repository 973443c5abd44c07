namespace ProtocolGoals.Commands;

/// <summary>What happens when a runspace imports or removes the module.</summary>
public sealed class ModuleLifetime : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    public void OnImport()
    {
        PrivateAssemblies.Attach();
        AchieveOperator.Watch(isWanted: true);
    }

    public void OnRemove(PSModuleInfo psModuleInfo) => AchieveOperator.Watch(isWanted: false);
}

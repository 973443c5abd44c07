@{
    RootModule           = '.artifacts/lib/ProtocolGoals.Commands.dll'
    ModuleVersion        = '0.2.0'
    GUID                 = '22b655b7-c436-4d2c-bb7f-9ee62737977a'
    Author               = 'The ProtocolGoals project'
    Description          = 'Decides the security goals of cryptographic protocols for any number of runs, and shows the attacks.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('.artifacts/lib/ProtocolGoals.Commands.dll')
    TypesToProcess       = @('.artifacts/lib/ProtocolGoals.Types.ps1xml')
    FormatsToProcess     = @('.artifacts/lib/ProtocolGoals.Format.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Assert-SecurityGoal'
        'Compare-Protocol'
        'Compare-ProtocolReport'
        'Convert-SecurityGoal'
        'Export-Protocol'
        'Export-ProtocolReport'
        'Export-Skeleton'
        'Find-Homomorphism'
        'Find-MinimalAssumption'
        'Find-ProtocolRepair'
        'Find-Shape'
        'Find-Unifier'
        'Get-Execution'
        'Get-SecurityGoal'
        'Get-SkeletonHull'
        'Get-StrongestGoal'
        'Import-Protocol'
        'Import-ProtocolReport'
        'Join-Protocol'
        'New-CharacteristicSkeleton'
        'New-SecurityGoal'
        'Test-Protocol'
        'Test-SecurityGoal'
        'Test-Skeleton'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('Security', 'Cryptography', 'Protocol', 'Verification', 'CPSA', 'Pester', 'Linux', 'MacOS', 'Windows')
        }
    }
}

# What scripts and programs depend on. To accept a change: ./build.ps1 Test -UpdateSnapshots

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Compare-Snapshot([string] $Name, [string[]] $Lines) {
        $path = "$PSScriptRoot/Snapshots/$Name"
        if ($env:PROTOCOLGOALS_UPDATE_SNAPSHOTS) { [IO.File]::WriteAllText($path, ($Lines -join "`n") + "`n") }
        Compare-Object (Get-Content -LiteralPath $path) $Lines -CaseSensitive |
            ForEach-Object { "$($_.SideIndicator -eq '=>' ? 'added' : 'removed'): $($_.InputObject)" }
    }
}

Describe 'The snapshot' {
    It 'of the public .NET API is current' {
        'Mono.Cecil', 'PublicApiGenerator' | ForEach-Object {
            Add-Type -LiteralPath "$Root/.artifacts/bin/ProtocolGoals.TestHost/release/$_.dll"
        }
        $options = [PublicApiGenerator.ApiGeneratorOptions] @{ IncludeAssemblyAttributes = $false }
        $api = [PublicApiGenerator.ApiGenerator]::GeneratePublicApi([ProtocolGoals.Protocol].Assembly, $options)
        Compare-Snapshot Api.txt ($api.TrimEnd() -split '\r?\n') | Should -BeNullOrEmpty
    }

    It "of the cmdlets' parameters is current" {
        $lines = foreach ($command in Get-Command -Module ProtocolGoals | Sort-Object Name) {
            "$command gives $($command.OutputType.Name -join ', ')"
            foreach ($set in $command.ParameterSets | Sort-Object Name) {
                $parameters = $set.Parameters |
                    Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)
                foreach ($parameter in $parameters | Sort-Object Name) {
                    $traits = @(
                        if ($command.ParameterSets.Count -gt 1) { "set $($set.Name)" }
                        if ($parameter.IsMandatory) { 'mandatory' }
                        if ($parameter.Position -ge 0) { "position $($parameter.Position)" }
                        if ($parameter.ValueFromPipeline) { 'piped' }
                        if ($parameter.ValueFromPipelineByPropertyName) { 'piped by name' }
                        $parameter.Aliases | ForEach-Object { "alias $_" }
                        $parameter.Attributes |
                            Where-Object { $_ -is [ValidateSet] } |
                            ForEach-Object { $_.ValidValues -join '|' }
                    )
                    (@("$command -$($parameter.Name) [$($parameter.ParameterType)]") + $traits) -join ', '
                }
            }
        }
        Compare-Snapshot Parameters.txt $lines | Should -BeNullOrEmpty
    }
}

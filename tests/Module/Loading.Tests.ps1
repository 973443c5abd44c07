BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'The module' {
    It 'has the version of its assemblies, and exports just what its manifest lists' {
        $module = Get-Module ProtocolGoals
        $module.Version.ToString() | Should -Be ([ProtocolGoals.Protocol].Assembly.GetName().Version.ToString(3))
        $module.ExportedCommands.Keys | Sort-Object |
            Should -Be ((Import-PowerShellDataFile $Manifest).CmdletsToExport | Sort-Object)
    }

    It 'works in PowerShell 7.4, also when it is imported again' {
        $run = Invoke-Shell -Oldest @'
$ErrorActionPreference = 'Stop'
Import-Module $Manifest
Remove-Module ProtocolGoals
Import-Module $Manifest
Import-Module $Manifest -Force
"$($PSVersionTable.PSVersion)"
$results = Import-Protocol -Example blanchet | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal
$results | Out-String -Width 80
$results | Export-ProtocolReport "$PSScriptRoot/oldest.json"
(Import-ProtocolReport "$PSScriptRoot/oldest.json")[4] | ConvertTo-Json -Depth 20 -Compress
$results[4].Goal | Assert-SecurityGoal -MaxStrands 1
'went' + ' on'
'@
        $run.Text | Should -Match '(?s)^7\.4\..*responder-secrecy +Violated.*"Verdict":"Violated".*Inconclusive'
        $run.Lines | Should -Not -Contain 'went on'
    }

    It 'loads <Order> a module with another YamlDotNet' -ForEach @(
        @{ Order = 'before'; Steps = '& $ours; & $theirs' }
        @{ Order = 'after'; Steps = '& $theirs; & $ours' }
    ) {
        $run = Invoke-Shell (@'
$ErrorActionPreference = 'Stop'
$ours = {
    Import-Module $Manifest
    $protocol = Import-Protocol -Text (Import-Protocol -Example blanchet | Export-Protocol)
    "ours: $($protocol -is [ProtocolGoals.Protocol]) $($protocol.Goals.Count)"
}
$theirs = {
    Import-Module "$(Split-Path $Manifest)/.artifacts/modules/OtherYaml/YamlDotNet.dll"
    $reader = [YamlDotNet.Serialization.Deserializer]::new()
    "theirs: $($reader.GetType().Assembly.GetName().Version.Major) $($reader.Deserialize('a: b', [object])['a'])"
}

'@ + $Steps)
        $run.Lines | Sort-Object | Should -Be 'ours: True 5', 'theirs: 13 b'
    }
}

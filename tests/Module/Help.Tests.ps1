# The cmdlets, their pages in docs/cmdlets/ and the MAML in en-US/ must agree. To bring them into line: ./build.ps1 Help

BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $commands = Get-Command -Module ProtocolGoals | ForEach-Object { @{ Name = $_.Name } }
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # The sections of a Markdown text that start with a heading of this level, by title.
    function Split-Section([string] $Text, [int] $Level) {
        $sections = [ordered] @{}
        [regex]::Matches($Text, "(?ms)^#{$Level} ([^\n]+)\n(.*?)(?=^#{$Level} |\z)") |
            ForEach-Object { $sections[$_.Groups[1].Value] = $_.Groups[2].Value.Trim() }
        $sections
    }

    # Text without the layout and marks in which Markdown and MAML differ.
    function Get-Letters { -join $input -replace '\W' }
}

Describe 'The manual' {
    It 'has a page for each cmdlet, and no other' {
        (Get-ChildItem "$Root/docs/cmdlets").BaseName | Sort-Object |
            Should -Be ((Get-Command -Module ProtocolGoals).Name | Sort-Object)
    }

    It 'has the topic <_>, within 80 columns' -ForEach @(
        'about_ProtocolGoals', 'about_ProtocolGoals_ModelFormat', 'about_ProtocolGoals_GoalLanguage'
    ) {
        (Get-Help $_ | Where-Object Name -EQ $_).Category | Should -Be HelpFile
        Get-Content "$Root/en-US/$_.help.txt" | Where-Object Length -GT 79 | Should -BeNullOrEmpty
    }

    It 'names every cmdlet in its first topic' {
        $words = (Get-Content "$Root/en-US/about_ProtocolGoals.help.txt" -Raw) -split '[^\w-]+'
        (Get-Command -Module ProtocolGoals).Name | Where-Object { $_ -notin $words } | Should -BeNullOrEmpty
    }
}

Describe 'The help of <Name>' -ForEach $commands {
    BeforeAll {
        $text = Get-Content "$Root/docs/cmdlets/$Name.md" -Raw
        $page = Split-Section $text 2
        $help = Get-Help $Name -Full
    }

    It 'has the prose of its page, with nothing left to fill in' {
        $text | Should -Not -Match '\{\{'
        $help.Synopsis | Get-Letters | Should -Be ($page.SYNOPSIS | Get-Letters)
        $help.description.Text | Get-Letters | Should -Be ($page.DESCRIPTION | Get-Letters)
        $help.alertSet.alert.Text | Get-Letters | Should -Be ($page.NOTES | Get-Letters)
    }

    It "has the cmdlet's parameters, as its page does" {
        $actual = (Get-Command $Name).Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
            Sort-Object Name
        $written = Split-Section $page.PARAMETERS 3
        $written.Keys | Where-Object { $_ -like '-*' } | Sort-Object | Should -Be ($actual.Name -replace '^', '-')
        $help.parameters.parameter.name | Sort-Object | Should -Be $actual.Name
        foreach ($parameter in $actual) {
            $prose, $facts = $written["-$($parameter.Name)"] -split '```yaml'
            $shown = $help.parameters.parameter | Where-Object name -EQ $parameter.Name
            $use = @($parameter.ParameterSets.Values)[0]
            $position = $use.Position -ge 0 ? $use.Position : 'Named'
            $shown.description.Text | Get-Letters | Should -Be ($prose | Get-Letters)
            $shown.position | Should -Be $position
            $expected = @(
                "(?s)Type: $([regex]::Escape($parameter.ParameterType.FullName))\n"
                ".*Position: $position\n"
                "  IsRequired: $($use.IsMandatory)\n"
                "  ValueFromPipeline: $($use.ValueFromPipeline)\n"
            )
            $facts | Should -Match (-join $expected)
        }
    }

    It 'has the examples of its page, and each one runs' {
        $examples = [regex]::Matches($page.EXAMPLES, '(?ms)^```powershell\n(.*?)\n```$') |
            ForEach-Object { $_.Groups[1].Value }
        $examples | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Be $examples
        foreach ($example in $examples) {
            $example | Should -Match $Name
            $session = New-Session (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
            try { $null = Invoke-InSession $session $example } finally { $session.Dispose() }
        }
    }
}

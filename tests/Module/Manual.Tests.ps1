# Follows pages of the manual as a reader would. A block that starts with "# name.ext" is saved as that file, a
# powershell block is run, and a text block after it is what it must show.
# To accept new output: ./build.ps1 Test -UpdateSnapshots

BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'The page <_>' -ForEach 'README.md', 'docs/tutorial.md', 'docs/scripting.md', 'docs/designing.md' {
    It 'has commands that run, and show what it says' {
        $path = Join-Path $Root $_
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        $session = New-Session $folder
        $page = [IO.File]::ReadAllText($path)
        $followed = [Text.StringBuilder]::new()
        foreach ($piece in $page -split '(?ms)(^```\w+\n.*?^```$)') {
            if ($piece -match '(?s)^```\w+\n(# (\S+\.\w+)\n.*)```$') {
                [IO.File]::WriteAllText("$folder/$($Matches[2])", $Matches[1])
            }
            elseif ($piece -match '(?s)^```powershell\n(.*)```$') {
                $screen = ((Invoke-InSession $session $Matches[1]) -join "`n" -replace '\n{3,}', "`n`n").Trim("`n")
            }
            elseif ($piece.StartsWith('```text')) {
                $piece = '```text', $screen, '```' | Where-Object Length | Join-String -Separator "`n"
            }

            $null = $followed.Append($piece)
        }

        $session.Dispose()
        if ($env:PROTOCOLGOALS_UPDATE_SNAPSHOTS) { [IO.File]::WriteAllText($path, "$followed") }
        "$followed" | Should -Match '```text\n[^`]'
        "$followed" | Should -BeExactly ([IO.File]::ReadAllText($path))
    }
}

Describe 'The about topics' {
    It 'have models that read, with the verdicts that they expect' {
        $topic = Get-Content "$Root/en-US/about_ProtocolGoals_ModelFormat.help.txt" -Raw
        $messages, $roles = [regex]::Matches($topic, '(?m)^ {8}protocol:.*\n( {8}.*\n)+') |
            ForEach-Object { Import-Protocol -Text $_.Value -ErrorAction Stop }
        $messages.Roles.Name | Should -Be Init, Resp
        $roles | Test-SecurityGoal -Quiet | Should -BeTrue
    }

    It 'have goals that hold' {
        $topic = Get-Content "$Root/en-US/about_ProtocolGoals_GoalLanguage.help.txt" -Raw
        $lowe = Import-Protocol -Example needham-schroeder-lowe
        $goals = [regex]::Matches($topic, '(?s) {8}if: (.*?) {8}then: ([^\n]*)') |
            ForEach-Object { $lowe | New-SecurityGoal $_.Groups[1].Value $_.Groups[2].Value }
        $goals | Should -HaveCount 4
        $goals | Should -Achieve
    }
}

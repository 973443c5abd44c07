BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $good = Copy-Example blanchet "$TestDrive/models/a [draft] 1.YAML"
    $bad = Copy-Example blanchet "$TestDrive/models/b.yaml" 'trace:' 'trase:'
    $null = Copy-Example yahalom "$TestDrive/models/inner/c.yml"
    $null = Copy-Example woo-lam "$TestDrive/models/.hidden/d.yaml"
    Push-Location "$TestDrive/models"
}

AfterAll { Pop-Location }

Describe 'Import-Protocol' {
    It 'reads <How>' -ForEach @(
        @{
            How = "a path from PowerShell's location, brackets and all"
            Read = { Import-Protocol './a [draft] 1.YAML' }
        }
        @{ How = 'a literal path'; Read = { Import-Protocol -LiteralPath $good } }
        @{ How = 'a pattern'; Read = { Import-Protocol a* } }
        @{ How = 'a piped file'; Read = { Get-ChildItem -Filter a* | Import-Protocol } }
        @{ How = 'a piped path'; Read = { $good | Import-Protocol } }
        @{ How = 'a path on a PowerShell drive'; Read = { Import-Protocol 'TestDrive:/models/a*' } }
    ) {
        $protocol = & $Read
        $protocol.Name, $protocol.Source.Path | Should -Be blanchet, $good
    }

    It 'reads text, whole or as lines' {
        (Import-Protocol -Text (Get-Content -LiteralPath $good -Raw)).Goals.Count | Should -Be 5
        (Import-Protocol -Text (Get-Content -LiteralPath $good)).Goals.Count | Should -Be 5
    }

    It 'reads all below a folder but hidden ones, and goes on after a bad file' {
        (Import-Protocol . -ErrorVariable errors -ErrorAction SilentlyContinue).Name | Should -Be blanchet, yahalom
        $errors.TargetObject.Source.Path | Select-Object -Unique | Should -Be $bad
    }

    It 'gives every error of a file with its place and its mend, even to a caller that stops at the first' {
        Import-Protocol $bad -ErrorVariable errors -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $lines = (Select-String -LiteralPath $bad -Pattern trase).LineNumber
        ($errors | Where-Object { "$_" -match "'trase'.*'trace'" }).TargetObject.Source.Line | Should -Be $lines
        { Import-Protocol $bad -ErrorAction Stop } | Should -Throw "*b.yaml:$($lines[0]):5:*b.yaml:$($lines[1]):5:*"
    }

    It 'refuses <What>' -ForEach @(
        @{ What = 'a missing file'; Read = { Import-Protocol none.yaml }; Message = '*none.yaml*does not exist*' }
        @{ What = 'a pattern that matches nothing'; Read = { Import-Protocol *.none }; Message = 'No file matches*' }
        @{
            What = 'a pattern as a literal path'
            Read = { Import-Protocol -LiteralPath a* }
            Message = '*does not exist*'
        }
        @{
            What = 'a folder with no models'
            Read = { Import-Protocol (New-Item "$TestDrive/empty" -ItemType Directory) }
            Message = '*holds no model*'
        }
        @{ What = 'a path that is no file'; Read = { Import-Protocol Env:PATH }; Message = '*Environment provider*' }
        @{
            What = 'a drive that does not exist'
            Read = { Import-Protocol nodrive:/a.yaml }
            Message = '*cannot be found*'
        }
        @{
            What = 'a misspelt example'
            Read = { Import-Protocol -Example blanchett }
            Message = "*Did you mean 'blanchet'*"
        }
        @{
            What = 'a name that no protocol has'
            Read = { Import-Protocol a* -Name other }
            Message = "No protocol is named 'other'*"
        }
    ) {
        $ErrorActionPreference = 'Stop'
        $Read | Should -Throw $Message
    }

    It 'keeps the protocols that -Name matches, from whichever file' {
        (Import-Protocol a*, inner -Name yahalom -ErrorAction Stop).Name | Should -Be yahalom
        Import-Protocol a* -Name y* -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'takes the syntax from -Format, and choices from the syntax unless -Choices is given' {
        Set-Content "$TestDrive/model.yaml" '(defprotocol p basic (defrole r (vars (n text)) (trace (send n))))'
        (Import-Protocol "$TestDrive/model.yaml" -Format Cpsa).Choices | Should -Be Independent
        (Import-Protocol "$TestDrive/model.yaml" -Format Cpsa -Choices Any).Choices | Should -Be Any
    }

    It 'loads every example' {
        (Import-Protocol -Example * -ErrorAction Stop).Name | Sort-Object |
            Should -Be ((Get-ChildItem "$Root/docs/examples/*.yaml").BaseName | Sort-Object)
    }
}

Describe 'Export-Protocol' {
    BeforeAll { $blanchet = Import-Protocol -Example blanchet }

    It 'writes <_> that gives the same verdicts' -ForEach 'copy.yaml', 'copy [1].SCM' {
        $blanchet | Export-Protocol "../$_"
        (Test-SecurityGoal -LiteralPath "$TestDrive/$_").Verdict |
            Should -Be Achieved, Achieved, Achieved, Violated, Violated
    }

    It 'gives text without a path, with all the protocols of its pipeline' {
        (Import-Protocol -Text (Import-Protocol -Example blanchet, yahalom | Export-Protocol)).Name |
            Should -Be blanchet, yahalom
        $blanchet | Export-Protocol -Format cpsa | Should -Match '\(defprotocol blanchet'
    }

    It 'warns that a signature with a public key becomes an encryption' {
        $model = 'protocol: slip', 'roles:', '  A: { vars: { a: name }, trace: [send: "sign(a, pk(a))"] }' -join "`n"
        $null = Import-Protocol -Text $model | Export-Protocol -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*signs with pk(a)*PublicKeyAssumedSecret*'
    }

    It 'leaves a file whole <When>' -ForEach @(
        @{ When = 'under -NoClobber'; Write = { $blanchet | Export-Protocol $path -NoClobber }; Errors = 'FileExists' }
        @{ When = 'under -WhatIf'; Write = { $blanchet | Export-Protocol $path -WhatIf }; Errors = $null }
        @{ When = 'when no protocol comes in'; Write = { @() | Export-Protocol $path }; Errors = 'NoProtocol' }
    ) {
        $path = (New-Item "$TestDrive/$(New-Guid)/kept.yaml" -Value 'kept' -Force).FullName
        & $Write 2>&1 | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] } | Should -Be $Errors
        Get-ChildItem (Split-Path $path) -Force | Get-Content | Should -Be kept
    }

    It 'asks for -Format where the extension gives none, and for a folder that exists' {
        { $blanchet | Export-Protocol "$TestDrive/copy.txt" -ErrorAction Stop } | Should -Throw '*Give -Format*'
        { $blanchet | Export-Protocol "$TestDrive/none/copy.yaml" -ErrorAction Stop } |
            Should -Throw '*Create the folder*'
    }
}

# Brings each page in docs/cmdlets/ into line with its cmdlet, keeping the prose, and writes the MAML for Get-Help.

$ErrorActionPreference = 'Stop'
if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'This task needs PlatyPS. Run: Install-PSResource Microsoft.PowerShell.PlatyPS'
}

$root = Split-Path (Split-Path $PSScriptRoot)
$helpFile = 'ProtocolGoals.Commands.dll-Help.xml'
$scratch = "$root/.artifacts/help"
Import-Module "$root/ProtocolGoals.psd1", Microsoft.PowerShell.PlatyPS
Remove-Item -LiteralPath $scratch -Recurse -ErrorAction Ignore

# PlatyPS would describe each cmdlet from its old help, if it found any.
Remove-Item -LiteralPath "$root/en-US/$helpFile" -ErrorAction Ignore

# Parameters that mean the same on every cmdlet are described here, once.
$ownLimit = 'The default is the model''s own limit, or else'
$shared = @{
    MaxStrands     = "The most strands that a skeleton may have. $ownLimit 12."
    MaxSteps       = "The most skeletons that one search may examine. $ownLimit 20,000."
    TimeoutSeconds = "The longest that one search may take. $ownLimit 60."
    ThrottleLimit  = 'The number of threads. The default is one for each core. The output is the same for any number.'
    NoClobber      = 'Refuses to replace a file that exists.'
    WhatIf         = 'Shows which file would be written, and does not write it.'
    Confirm        = 'Asks before it writes the file.'
}

function Get-PageText([Management.Automation.CommandInfo] $Command, [string] $Path) {
    $current = New-CommandHelp $Command
    $isWritten = Test-Path -LiteralPath $Path
    $page = $isWritten ? (Import-MarkdownCommandHelp -LiteralPath $Path) : (New-CommandHelp $Command)
    foreach ($parameter in $current.Parameters) {
        $written = $page.Parameters | Where-Object Name -EQ $parameter.Name
        $parameter.Description = $shared[$parameter.Name] ?? $written.Description ?? $parameter.Description
        $parameter.DefaultValue = $written.DefaultValue
        $attributes = $Command.Parameters[$parameter.Name].Attributes
        $parameter.SupportsWildcards = [bool] ($attributes | Where-Object { $_ -is [SupportsWildcards] })
    }

    $page.Syntax.Clear()
    $page.Syntax.AddRange($current.Syntax)
    $page.Parameters.Clear()
    $page.Parameters.AddRange($current.Parameters)
    $page.Aliases = 'None.'
    $page.Metadata['external help file'] = $helpFile
    $page.Metadata['Locale'] = 'en-US'
    $page.Metadata.Remove('ms.date')
    $page.ToMarkdownString().ReplaceLineEndings("`n").TrimEnd() + "`n"
}

$pages = foreach ($command in Get-Command -Module ProtocolGoals | Sort-Object Name) {
    $path = Join-Path ([IO.Directory]::CreateDirectory("$root/docs/cmdlets")) "$command.md"
    [IO.File]::WriteAllText($path, (Get-PageText $command $path))
    Import-MarkdownCommandHelp -LiteralPath $path
}

$maml = [xml] (Get-Content -LiteralPath ($pages | Export-MamlCommandHelp -OutputFolder $scratch).FullName -Raw)

# PlatyPS puts the whole of an example into its introduction, with fences and filler that Get-Help would print.
foreach ($example in $maml.GetElementsByTagName('command:example')) {
    $title = $example['maml:title'].InnerText.Trim('- ')
    $cmdlet = $example.ParentNode.ParentNode['command:details']['command:name'].InnerText
    $page = $pages | Where-Object Title -EQ $cmdlet
    $text = $page.Examples | Where-Object Title -EQ $title | ForEach-Object Remarks
    $before, $code, $after = $text.ReplaceLineEndings("`n") -split '(?ms)^```powershell\n(.*?)\n```$', 2
    $null = $example.RemoveChild($example['maml:introduction'])
    $example['dev:code'].InnerText = $code
    $remarks = $example['dev:remarks']
    $remarks.RemoveAll()
    foreach ($paragraph in ("$before$after" -replace '(?m)^```.*\n?').Trim(), '') {
        $element = $maml.CreateElement('maml:para', $example['maml:title'].NamespaceURI)
        $remarks.AppendChild($element).InnerText = $paragraph
    }
}

# Get-Help breaks a long line inside a word, so prose is broken here to fit 80 columns. Lists and tables keep their
# lines.
foreach ($paragraph in @($maml.GetElementsByTagName('maml:para'))) {
    if ($paragraph.InnerText -notmatch '(?m)^[-| ] ') {
        $unbroken = $paragraph.InnerText -replace '(?<!\n)\n(?!\n)', ' '
        $paragraph.InnerText = $unbroken -replace '(?m)(?=.{72})(.{1,71}) ', "`$1`n"
    }
}

# The pages link to each other as files. In the terminal a name is enough.
foreach ($link in @($maml.GetElementsByTagName('maml:navigationLink'))) {
    if (-not $link['maml:uri'].InnerText) { $null = $link.ParentNode.RemoveChild($link) }
    elseif ($link['maml:uri'].InnerText -notmatch '^https?:') { $link['maml:uri'].InnerText = '' }
}

$withoutByteOrderMark = [Text.UTF8Encoding]::new($false)
$settings = [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; Encoding = $withoutByteOrderMark }
$writer = [Xml.XmlWriter]::Create("$root/en-US/$helpFile", $settings)
$maml.Save($writer)
$writer.Dispose()

# What every test file dot-sources: the module, and ways to run a script in another process.

$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'ProtocolGoals.psd1'
Import-Module $Manifest -Global -ErrorAction Stop

# Runs a script under `pwsh -File` with default preferences, and gives its exit code and all that it printed.
function Invoke-Shell([string] $Script, [switch] $Oldest) {
    $file = Join-Path $TestDrive "$(New-Guid).ps1"
    $preamble = "`$PSStyle.OutputRendering = 'PlainText'; `$Manifest = '$($Manifest -replace "'", "''")'"
    Set-Content -LiteralPath $file "$preamble`n$Script"
    $program, [string[]] $launch =
    if ($Oldest) { "$Root/.artifacts/bin/ProtocolGoals.TestHost/release/ProtocolGoals.TestHost" }
    elseif ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') {
        [Environment]::ProcessPath, "$PSHOME/pwsh.dll"
    }
    else { [Environment]::ProcessPath }
    $lines = & $program @launch -NoProfile -NonInteractive -File $file 2>&1 | ForEach-Object ToString
    [pscustomobject] @{ ExitCode = $LASTEXITCODE; Lines = @($lines); Text = $lines -join "`n" }
}

# The lines that a terminal of 80 columns shows.
function Format-Screen {
    $input |
        Out-String -Width 80 -Stream |
        ForEach-Object { [Management.Automation.Internal.StringDecorated]::new($_).ToString('PlainText').TrimEnd() }
}

# A search with no end: what End receives may have come down a chain of links of any length.
$EndlessModel = @'
protocol: endless
roles:
  Start:
    vars: { x: nonce, k: skey }
    fresh: [x]
    trace:
      - send: enc(x, k)
  Link:
    vars: { x: nonce, y: nonce, z: nonce, k: skey }
    fresh: [z]
    trace:
      - recv: (enc(x, k), enc(y, k))
      - send: enc(z, k)
  End:
    vars: { x: nonce, k: skey }
    trace:
      - recv: enc(x, k)
goals:
  started:
    if: End1(n, x, k) and Non(k)
    then: exists m, y. Start1(m, y, k)
'@

# Copies an example into a folder, with any changes to its text, and gives the path of the copy.
function Copy-Example([string] $Name, [string] $Path, [string] $Old, [string] $New) {
    $text = Get-Content -LiteralPath "$Root/docs/examples/$Name.yaml" -Raw
    $null = [IO.Directory]::CreateDirectory((Split-Path $Path))
    [IO.File]::WriteAllText($Path, ($Old ? $text.Replace($Old, $New) : $text))
    [IO.Path]::GetFullPath($Path)
}

# A runspace of its own in this process, with the module imported and the given location.
function New-Session([string] $Location = $TestDrive) {
    $session = [powershell]::Create()
    $setup = 'param($manifest, $location) Import-Module $manifest; Set-Location -LiteralPath $location'
    $null = $session.AddScript($setup).AddArgument($Manifest).AddArgument($Location).Invoke()
    $session.Commands.Clear()
    $session
}

# Runs a script in such a session, and gives what a terminal would show. An error fails the test.
function Invoke-InSession([powershell] $Session, [string] $Script) {
    $Session.Commands.Clear()
    $Session.Streams.ClearStreams()
    $output = $Session.AddScript($Script).Invoke()
    $Session.Streams.Error | ForEach-Object { throw "$_`nin: $Script" }
    $output | Format-Screen
}

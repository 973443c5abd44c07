# What every test file dot-sources: the module, and ways to run a script in another process.

$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'ProtocolGoals.psd1'
Import-Module $Manifest -Global -ErrorAction Stop

# Runs a script under `pwsh -File` with default preferences, and gives its exit code and all that it printed.
function Invoke-Shell([string] $Script, [switch] $Oldest) {
    $file = Join-Path $TestDrive "$(New-Guid).ps1"
    Set-Content -LiteralPath $file "`$PSStyle.OutputRendering = 'PlainText'; `$Manifest = '$($Manifest -replace "'", "''")'`n$Script"
    $program, [string[]] $launch =
    if ($Oldest) { "$Root/.artifacts/bin/ProtocolGoals.TestHost/release/ProtocolGoals.TestHost" }
    elseif ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { [Environment]::ProcessPath, "$PSHOME/pwsh.dll" }
    else { [Environment]::ProcessPath }
    $lines = & $program @launch -NoProfile -NonInteractive -File $file 2>&1 | ForEach-Object ToString
    [pscustomobject] @{ ExitCode = $LASTEXITCODE; Lines = @($lines); Text = $lines -join "`n" }
}

# The lines that a terminal of 80 columns shows.
function Format-Screen {
    $input | Out-String -Width 80 -Stream | ForEach-Object { [Management.Automation.Internal.StringDecorated]::new($_).ToString('PlainText').TrimEnd() }
}

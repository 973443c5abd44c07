# Reads the reports of xUnit and Pester into one list of tests, and sums that up.

# A suite is an xUnit method with all its cases, or a Pester file. Only a skipped test's reason is shown.
function New-TestResult([string] $Outcome, [string] $Suite, [string] $Reason) {
    [pscustomobject] @{ Outcome = $Outcome; Suite = $Suite; Reason = $Reason ? $Reason : 'No reason was given.' }
}

# A run that crashed leaves no report, and so has no tests.
function Select-ReportElement([string] $Path, [string] $Name) {
    if (Test-Path -LiteralPath $Path) {
        ([xml] (Get-Content -LiteralPath $Path -Raw)).GetElementsByTagName($Name)
    }
}

function Read-XunitReport([string] $Path) {
    foreach ($test in Select-ReportElement $Path 'UnitTestResult') {
        $outcome = switch ($test.outcome) {
            'Passed' { 'Passed' }
            'NotExecuted' { 'Skipped' }
            default { 'Failed' }
        }
        $method = $test.testName -replace '^ProtocolGoals\.Tests\.' -replace '(?s)\(.*'
        New-TestResult $outcome $method ($test.GetElementsByTagName('Message') | ForEach-Object InnerText)
    }
}

function Read-PesterReport([string] $Path) {
    foreach ($test in Select-ReportElement $Path 'testcase') {
        $outcome = $test.status -in 'Passed', 'Failed' ? $test.status : 'Skipped'
        $reason = $test.SelectNodes('skipped/@message') | ForEach-Object Value
        New-TestResult $outcome (Split-Path $test.classname -Leaf) ($reason -replace '^.*?is skipped, because ')
    }
}

# The tests of a run. One that crashed, or passed nothing, gets a failure even if its report shows none.
function Complete-TestRun([int] $ExitCode, [object[]] $Tests) {
    $Tests
    $outcomes = @($Tests | ForEach-Object Outcome)
    $wentWrong = $ExitCode -ne 0 -or $outcomes -notcontains 'Passed'
    if ($wentWrong -and $outcomes -notcontains 'Failed') {
        New-TestResult 'Failed'
    }
}

# What was skipped and why, and then the line of counts, which .ci/run reads.
function Format-TestSummary([object[]] $Tests) {
    $passed = @($Tests | Where-Object Outcome -EQ 'Passed')
    $failed = @($Tests | Where-Object Outcome -EQ 'Failed')
    $skipped = @($Tests | Where-Object Outcome -EQ 'Skipped')
    foreach ($reason in $skipped | Group-Object Reason) {
        "Skipped $($reason.Count): $($reason.Name)"
        foreach ($suite in $reason.Group | Group-Object Suite) {
            "    $($suite.Name) ($($suite.Count))"
        }
    }

    "$($passed.Count) passed, $($failed.Count) failed, $($skipped.Count) skipped"
}

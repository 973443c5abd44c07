# Guttman, "Security Theorems via Model Theory": its results, its misprints, and the places where it must be read one
# way.

BeforeDiscovery {
    $a = 'Init2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))'
    $b = $a.Replace('Init2', 'Resp2')
    $rows = @(
        @{ If = $a; Then = 'exists m. Resp2(m, a, b, k, s)'; Flawed = 'Achieved'; Strands = 'Init 2', 'Resp 2' }
        @{ If = "$a and Unq(s) and Lsn(m, s)"; Then = 'false'; Flawed = 'Achieved'; Strands = @() }
        @{ If = $b; Then = 'exists m, c. Init1(m, a, c, k)'; Flawed = 'Achieved'; Strands = 'Init 1', 'Resp 2' }
        @{ If = $b; Then = 'exists m. Init1(m, a, b, k)'; Flawed = 'Violated'; Strands = 'Init 1', 'Resp 2' }
        @{
            If = "$b and Unq(s) and Lsn(m, s)"
            Then = 'false'
            Flawed = 'Violated'
            Strands = 'Init 1', 'listener 1', 'Resp 2'
        }
    )
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet, $corrected, $original, $lowe =
        Import-Protocol -Example blanchet, blanchet-corrected, needham-schroeder, needham-schroeder-lowe
    $responder = 'Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))'

    # The verdict, on which the search that prunes and the paper's recipe must agree.
    function Get-Verdict($Protocol, $If, $Then) {
        $goal = $Protocol | New-SecurityGoal -If $If -Then $Then
        $verdict = ($goal | Test-SecurityGoal).Verdict
        ($goal | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal).Verdict | Should -Be $verdict
        $verdict
    }
}

Describe '<If> implies <Then>' -ForEach $rows {
    It 'is <Flawed> in Blanchet' {
        Get-Verdict $blanchet $If $Then | Should -Be $Flawed
    }

    It 'is Achieved in the corrected protocol' {
        Get-Verdict $corrected $If $Then | Should -Be Achieved
    }

    It 'has the shapes of the paper in Blanchet' {
        $shapes = @($blanchet | New-SecurityGoal $If $Then | New-CharacteristicSkeleton | Find-Shape)
        $shapes.Count | Should -Be 1
        $shapes[0].Status | Should -Be ($Strands ? 'Shape' : 'Dead')
        $shapes[0].IsRealized | Should -Be ([bool] $Strands)
        if ($Strands) {
            $shapes[0].Strands | ForEach-Object { "$($_.Role) $($_.Height)" } | Sort-Object | Should -Be $Strands
        }
    }
}

Describe 'The paper' {
    It 'has a responder whose initiator ran with a new name for b' {
        $resp, $init = ($blanchet | New-CharacteristicSkeleton -Claim $responder | Find-Shape).Strands
        $init.Parameters.a, $init.Parameters.k | Should -Be $resp.Parameters.a, $resp.Parameters.k
        $init.Parameters.b | Should -Not -BeIn $resp.Parameters.Values
    }

    It 'is decided by its recipe, in one pipeline' {
        $results = Import-Protocol -Example blanchet | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal
        $results.Verdict | Should -Be Achieved, Achieved, Achieved, Violated, Violated
        $results.Name | Should -Be $blanchet.Goals.Name
    }
}

Describe 'Its misprints' {
    It "break both of the initiator's goals, where they guard the key of a and not of b" {
        $printed = 'Init2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(a)))'
        Get-Verdict $blanchet $printed 'exists m. Resp2(m, a, b, k, s)' | Should -Be Violated
        Get-Verdict $blanchet "$printed and Unq(s) and Lsn(m, s)" 'false' | Should -Be Violated
    }

    It 'let the adversary guess s in the corrected protocol, where they leave out Unq(s)' {
        Get-Verdict $corrected "$responder and Lsn(m, s)" 'false' | Should -Be Violated
    }
}

Describe 'Its readings' {
    It 'ask that variables, and not key terms, be arguments of role predicates' {
        Get-Verdict $blanchet 'Resp1(n, a, b, k) and Non(sk(a))' 'exists m. Init1(m, a = a)' | Should -Be Achieved
        { $blanchet | New-SecurityGoal 'Resp1(n, a, b, k) and Non(sk(c))' false -ErrorAction Stop } |
            Should -Throw "*'c' is not an argument of any role predicate*"
    }

    It 'keep the origin of a unique value, whether <How>' -ForEach @(
        @{ How = 'the goal assumes it'; Old = '    fresh: [nb]'; Assumed = ' and Unq(nb)' }
        @{ How = 'the role declares it'; Old = ''; Assumed = '' }
    ) {
        $protocol = Import-Protocol (Copy-Example needham-schroeder-lowe "$TestDrive/lowe.yaml" $Old '')
        $hypothesis = "Resp3(n, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))$Assumed"
        Get-Verdict $protocol $hypothesis 'exists m. Init3(m, a, b, na, nb)' | Should -Be Achieved
    }

    It 'have the conclusion extend the assignment of the hypothesis' {
        $shape = $blanchet | New-CharacteristicSkeleton -Claim $responder | Find-Shape
        $shape | Test-Skeleton 'exists m, x, y, z. Init1(m, a = x, b = y, k = z)' | Should -BeTrue
        $shape | Test-Skeleton 'exists m. Init1(m, a, b, k)' | Should -BeFalse
    }

    It 'compare traces, so that roles with one prefix share its predicates' {
        $branching = Import-Protocol -Text @'
protocol: branching
roles:
  Accept:
    vars: { x: nonce, k: skey }
    fresh: [x]
    trace:
      - send: enc(x, k)
      - send: enc("yes", x, k)
  Refuse:
    vars: { x: nonce, k: skey }
    fresh: [x]
    trace:
      - send: enc(x, k)
      - send: enc("no", x, k)
'@
        Get-Verdict $branching 'Refuse2(n, x, k)' 'exists m. Accept1(m, x, k) and Col(m, n)' | Should -Be Achieved
        Get-Verdict $branching 'Refuse2(n, x, k)' 'exists m. Accept2(m, x, k)' | Should -Be Violated
        $short, $long = 'Accept1(n, x, k)', 'Refuse2(n, x, k)' |
            ForEach-Object { $branching | New-CharacteristicSkeleton -Claim $_ }
        @(Find-Homomorphism $short $long).Count | Should -Be 1
    }

    It 'make Preceq reflexive, and a cycle of it an equation' {
        Get-Verdict $blanchet 'Init1(n, a, b, k)' 'Preceq(n, n)' | Should -Be Achieved
        $two = 'Init1(m, a, b, k) and Init1(n, a = c, b = d, k = j)'
        Get-Verdict $blanchet "$two and Preceq(m, n) and Preceq(n, m)" 'm = n and k = j' | Should -Be Achieved
        Get-Verdict $blanchet "$two and Preceq(m, n)" 'm = n' | Should -Be Violated
    }

    It 'keep the signing key apart from the decryption key' {
        Find-Unifier 'sk(a)' 'inv(pk(a))' | Should -BeNullOrEmpty
        Get-Verdict $blanchet 'Resp1(n, a, b, k) and Non(inv(pk(a)))' 'exists m. Init1(m, a = a)' | Should -Be Violated
    }
}

Describe 'The search' {
    It 'finds the leak through a value that a role picks, unless choices are independent' {
        $model = @'
protocol: leak
roles:
  Seal:
    vars: { n: text, k: akey }
    trace:
      - send: enc(n, k)
  Open:
    vars: { x: text, y: text, k: akey }
    trace:
      - recv: enc(x, k)
      - send: y
goals:
  secret:
    if: Seal1(z, n, k) and Lsn(m, n) and Unq(n) and Non(inv(k))
    then: false
'@
        $leak = Import-Protocol -Text $model | Test-SecurityGoal
        $leak.Verdict, $leak.Choices | Should -Be Violated, Any
        ($leak.Counterexample.Strands | Where-Object Role -EQ Open).Parameters['x', 'y'] | Should -Be n, n
        (Import-Protocol -Text $model -Choices Independent | Test-SecurityGoal).Verdict | Should -Be Achieved
    }

    It "finds Lowe's attack, and proves the same goals of his correction" {
        $broken = $original | Test-SecurityGoal | Where-Object Verdict -EQ Violated
        $broken.Name | Should -Be responder-authentication, responder-injective-agreement, responder-secrecy
        ($broken[0].Counterexample.Strands | Where-Object Role -EQ Init).Parameters.b | Should -Not -Be b
        $original.Goals | ForEach-Object { Get-Verdict $lowe $_.If $_.Then | Should -Be Achieved }
    }
}

Describe 'The example <_>' -ForEach @(
    'blanchet', 'blanchet-corrected', 'needham-schroeder', 'needham-schroeder-lowe', 'otway-rees', 'yahalom', 'woo-lam'
) {
    It 'has its expected verdicts' {
        Import-Protocol -Example $_ | Test-SecurityGoal -Quiet | Should -BeTrue
    }
}

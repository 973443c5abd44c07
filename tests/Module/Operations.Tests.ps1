BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
    $start = $blanchet | New-CharacteristicSkeleton responder-authentication
    $shape = $start | Find-Shape
    $twoRuns = 'Init1(m, a, b, k) and Init2(n, c, d, k, s)'
}

Describe 'Find-Unifier' {
    It 'gives the most general unifier' {
        $unifier = Find-Unifier 'enc(x, pk(a))' 'enc(n, y, pk(b))'
        $unifier.Substitution.Count, $unifier.Substitution.x, $unifier.Term | Should -Be 2, '(n, y)', 'enc(n, y, pk(a))'
    }

    It 'gives an empty one for equal terms, and none for <Left> and <Right>' -ForEach @(
        @{ Left = 'x'; Right = 'hash(x)' }
        @{ Left = 'pk(a)'; Right = 'ltk(a, b)' }
    ) {
        "$(Find-Unifier $Left $Left)" | Should -Be '{}'
        Find-Unifier $Left $Right | Should -BeNullOrEmpty
    }

    It 'keeps variables to the sorts that it is given, or that a protocol gives' {
        @(Find-Unifier s '(a, b)').Count | Should -Be 1
        Find-Unifier s '(a, b)' -Sorts @{ s = 'text' } | Should -BeNullOrEmpty
        $blanchet | Find-Unifier s '(a, b)' | Should -BeNullOrEmpty
    }

    It 'gives several where the algebra has equations' {
        @(Find-Unifier 'bltk(a, b)' 'bltk(c, d)').Count | Should -Be 2
        (Find-Unifier 'g^(x*y)' 'g^(y*z)' -Sorts @{ x = 'rndx'; y = 'rndx'; z = 'expt' }).Substitution.z | Should -Be x
    }

    It 'says where a term is wrong' {
        { Find-Unifier x 'enc(a, ' -ErrorAction Stop } | Should -Throw '<term 2>:1:*'
    }
}

Describe 'Get-SkeletonHull' {
    It 'merges two strands that originate one unique value' {
        $loose = $blanchet | New-CharacteristicSkeleton -NoHull -Claim "$twoRuns and Unq(k)"
        $hull = $loose | Get-SkeletonHull
        $loose.Status, $loose.Strands.Count, $hull.Exists, $hull.Skeleton.Strands.Count |
            Should -Be Preskeleton, 2, $true, 1
        $hull.Homomorphism.NodeMap['1.1', '2.1', '2.2'] | Should -Be '1.1', '1.1', '1.2'
        $hull.Homomorphism.Substitution['c', 'd'] | Should -Be a, b
        $hull.Homomorphism.IsNodeInjective | Should -BeFalse
        ($hull | Get-SkeletonHull).Homomorphism.IsIsomorphism | Should -BeTrue
    }

    It 'says why there is none' {
        $hull = $blanchet | New-CharacteristicSkeleton -NoHull -Claim 'Init1(m, a, b, k) and Non(k)' | Get-SkeletonHull
        $hull.Exists, $hull.Skeleton | Should -Be $false, $null
        $hull.Reason | Should -BeLike 'Non(k) cannot hold*'
    }

    It 'keeps the goal and its assignment' {
        $goal = $blanchet | New-SecurityGoal "$twoRuns and Unq(k)" 'a = c and Col(m, n)'
        ($goal | New-CharacteristicSkeleton -NoHull | Get-SkeletonHull | Find-Shape | Test-SecurityGoal).Verdict |
            Should -Be Achieved
    }
}

Describe 'Find-Homomorphism' {
    It 'maps a start into its shape, and not back' {
        $map = $shape | Find-Homomorphism -From $start
        $map.IsNodeInjective, $map.IsIsomorphism, $map.NodeMap['1.2'], $map.Substitution.b |
            Should -Be $true, $false, '1.2', b
        $shape | Find-Homomorphism -To $start | Should -BeNullOrEmpty
    }

    It 'gives every map' {
        $pair = $blanchet | New-CharacteristicSkeleton -Claim 'Init1(m, a, b, k) and Init1(n, c, d, j)'
        (Find-Homomorphism $pair $pair).IsIsomorphism | Sort-Object | Should -Be $false, $false, $true, $true
    }

    It 'refuses the stand-in for a claim that has no skeleton' {
        $none = $blanchet | New-CharacteristicSkeleton -Claim 'Init1(m, a, b, k) and Non(k)'
        { Find-Homomorphism $none $shape -ErrorAction Stop } | Should -Throw '*has no skeleton*'
    }
}

Describe 'Test-Skeleton' {
    It 'finds <Formula> <Holds>' -ForEach @(
        @{ Formula = 'exists m, c. Init1(m, a, c, k) and Preceq(m, n)'; Holds = $true }
        @{ Formula = 'Init1(m, a, c, k)'; Holds = $true }
        @{ Formula = 'a = b or Unq(s)'; Holds = $false }
        @{ Formula = 'Xmit(n) and msgAt(n) = enc(s, k)'; Holds = $true }
        @{ Formula = 'Rcv(n)'; Holds = $false }
        @{ Formula = 'Resp1(r, a = x) implies exists i. Init1(i, a = x)'; Holds = $true }
        @{ Formula = 'Init1(i, b = x) implies exists r. Resp1(r, b = x)'; Holds = $false }
    ) {
        $shape | Test-Skeleton $Formula | Should -Be $Holds
    }

    It 'gives each satisfying assignment once, under the names of the formula' {
        ($shape | Test-Skeleton 'Xmit(x)' -Assignment).x | Should -Be '1.2', '2.1'
        $witness = $shape | Test-Skeleton 'exists m, c. Init1(m, a, c, k)' -Assignment
        $witness.m, $witness.c | Should -Be '2.1', $shape.Strands[1].Parameters.b
    }
}

Describe 'Get-Execution' {
    It 'tells a shape or a result in numbered steps' {
        $steps = ($shape | Get-Execution).Steps
        $steps.Number | Should -Be (1..$steps.Count)
        $steps.Actor | Select-Object -Unique | Should -Be Init, Adversary, Resp
        $result = $shape | Test-SecurityGoal
        $result | Get-Execution | Should -Be $result.Attack
    }

    It 'explains why a start or a proof has none' {
        { $start | Get-Execution -ErrorAction Stop } | Should -Throw '*Find-Shape*'
        $blanchet.Goals[0] | Test-SecurityGoal |
            Get-Execution -WarningVariable warnings -WarningAction SilentlyContinue |
            Should -BeNullOrEmpty
        "$warnings" | Should -Match 'is Achieved'
    }
}

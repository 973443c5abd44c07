using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>A role's assumptions, sorted by how an export says them.</summary>
internal sealed class RoleAssumptions
{
    private readonly Role _role;

    public RoleAssumptions(Role role)
    {
        _role = role;
        foreach (var assumption in role.Definition.Assumptions.Where(CanApply))
        {
            Sort(assumption);
        }

        ForCpsa.AddRange(Inequalities());
    }

    /// <summary>Those that are CPSA's declarations.</summary>
    public List<RoleAssumption> Declared { get; } = [];

    /// <summary>Those of <see cref="Noted"/> that start at a height, which CPSA is told by a rule.</summary>
    public List<RoleAssumption> AsRules { get; } = [];

    /// <summary>Those that only a note can say.</summary>
    public List<RoleAssumption> Noted { get; } = [];

    /// <summary>Declarations that bring CPSA nearer to what the notes say, and that reading takes back.</summary>
    public List<RoleAssumption> ForCpsa { get; } = [];

    /// <summary>Whether an assumption starts later than the event at which CPSA would start it.</summary>
    public static bool IsDelayed(Role role, RoleAssumption assumption) =>
        !assumption.HasOrigin && assumption.FromHeight > role.FirstUse(assumption.Term);

    /// <summary>Whether it generates a private key that no transmission of the role is the first to use.</summary>
    public bool GeneratesUnusedHalf(RoleAssumption assumption) =>
        assumption is { Kind: AssumptionKind.Ugen, Term.Kind: TermKind.Inverse }
        && _role.Events.FirstOrDefault(step => step.Term.Mentions(assumption.Term)) is not { IsOutbound: true };

    // A Non that no run inherits is kept, so that Test-Protocol still reports it.
    private bool CanApply(RoleAssumption assumption) =>
        assumption.FromHeight <= _role.Length
        && (assumption.Kind == AssumptionKind.Non || _role.HeightOf(assumption.Term) <= _role.Length);

    private void Sort(RoleAssumption assumption)
    {
        var shown = _role.FirstUse(assumption.Term);
        var known = _role.HeightOf(assumption.Term);

        // CPSA counts from the event that shows the term, and reading counts from the start if the term is given.
        var startsBetween = assumption.FromHeight > known && assumption.FromHeight <= shown;
        var restsOnGiven = !assumption.HasOrigin && known < shown && (shown > _role.Length || startsBetween);
        if (assumption.IsFresh && GeneratesUnusedHalf(assumption))
        {
            Noted.Add(assumption);
            ForCpsa.Add(new RoleAssumption(AssumptionKind.Pnon, assumption.Term));
        }
        else if (restsOnGiven)
        {
            Noted.Add(assumption);
            ForCpsa.AddRange(shown > _role.Length ? [] : [assumption with { FromHeight = 0 }]);
        }
        else if (IsDelayed(_role, assumption) && !assumption.Kind.IsSafety())
        {
            Noted.Add(assumption);
            AsRules.Add(assumption);
        }
        else
        {
            Declared.Add(assumption);
        }
    }

    /// <summary>
    /// That each fresh value differs from the values of its sort that unique origin does not tell it from.
    /// </summary>
    private IEnumerable<RoleAssumption> Inequalities()
    {
        var fresh = _role.Definition.Assumptions.Where(assumption => assumption.IsFresh)
            .Select(assumption => Readings.VariableOf(assumption.Term))
            .OfType<Variable>()
            .Distinct()
            .ToList();
        return
            from value in fresh
            from other in _role.VariablesAt(_role.FirstUse(value))
            where other.Sort == value.Sort
            where fresh.Contains(other) ? IsLaterSibling(other, value) : !IsCarriedBefore(other, value)
            where _role.FirstUse(other) < _role.FirstUse(value) || fresh.Contains(other) || _role.Given.Contains(other)
            select new RoleAssumption(AssumptionKind.Fact, Terms.Tuple(Assumption.Distinct, [value, other]));
    }

    private bool IsLaterSibling(Variable other, Variable value) =>
        _role.FirstUse(other) == _role.FirstUse(value) && other.Slot > value.Slot;

    private bool IsCarriedBefore(Variable other, Variable value) =>
        _role.Terms.Take(_role.FirstUse(value) - 1).Any(message => message.Carries(other));
}

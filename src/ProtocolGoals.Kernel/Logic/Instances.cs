namespace ProtocolGoals.Kernel;

/// <summary>One way in which a run is an instance of a role: a term for each of the role's variables.</summary>
/// <param name="Known">The values so far. A term has variables where the run leaves the role's variable open.</param>
/// <param name="Values">The terms, by the role's variables.</param>
internal sealed record Instance(Substitution Known, IReadOnlyDictionary<Variable, Term> Values)
{
    /// <summary>The instance with a new variable for each of the role's.</summary>
    public static Instance General(Role role, Substitution known)
    {
        var values = new Dictionary<Variable, Term>();
        foreach (var parameter in role.Parameters)
        {
            known = known.Invent(parameter.Variable, out var invented);
            values[parameter.Variable] = invented;
        }

        return new Instance(known, values);
    }

    public Term ValueOf(Term roleTerm) => Known.Apply(roleTerm.Replace(variable => Values[variable]));
}

/// <summary>
/// When a run is an instance of the role that a predicate names. By Definition A.1 its events decide. A model's
/// families and owners narrow that: see <see cref="MayStandFor"/>.
/// </summary>
internal static class Instances
{
    public static IEnumerable<Instance> Of(RoleAtom atom, Run run, Substitution known)
    {
        if (atom.Height > run.Height || !MayStandFor(run.Role, atom.Role))
        {
            return [];
        }

        var unshown = Unshown(atom);
        var needsOwnRun = atom.IsOwn || unshown.Count > 0;
        if (run.Role != atom.Role)
        {
            var isAnothers = needsOwnRun && !run.Role.HasOwnerOf(atom.Role);
            return isAnothers ? [] : ByEvents(atom, run, known, needsOwnRun).Where(found => Fixes(found, unshown));
        }

        var own = new Instance(known, run.Values);
        return needsOwnRun ? [own] : Exchanged(atom, run, own).Prepend(own);
    }

    /// <summary>With bltk or a product, a run's events may also be read with two of its values exchanged.</summary>
    private static IEnumerable<Instance> Exchanged(RoleAtom atom, Run run, Instance own)
    {
        if (!run.Role.Events.Any(step => HasSymmetry(step.Message)))
        {
            return [];
        }

        var shown = atom.Role.Parameters
            .Select(parameter => parameter.Variable)
            .Where(variable => atom.Role.Shows(variable, atom.Height))
            .ToList();
        return
            from reading in ByEvents(atom, run, own.Known, needsOwnRun: false)
            where Fixes(reading, shown)
            where shown.Exists(variable => reading.ValueOf(variable) != own.ValueOf(variable))
            select reading;
    }

    private static bool MayStandFor(Role actual, Role named)
    {
        // A listener's predicate holds of any first reception, and no other predicate holds of a listener.
        if (named.Kind == RoleKind.Listener || actual.Kind == RoleKind.Listener)
        {
            return named.Kind == RoleKind.Listener;
        }

        return actual.Family == named.Family
            && actual.Kind == named.Kind
            && (named.Kind != RoleKind.Derived || actual.HasOwnerOf(named));
    }

    /// <summary>The given variables that the predicate names, though the events so far do not show them.</summary>
    private static List<Variable> Unshown(RoleAtom atom)
    {
        var named = atom.Arguments.SelectMany(argument => argument.Parameter.Variables()).ToHashSet();
        var unshown =
            from parameter in atom.Role.Parameters
            where parameter.GivenName is not null && named.Contains(parameter.Variable)
            where !atom.Role.Shows(parameter.Variable, atom.Height)
            select parameter.Variable;
        return [.. unshown];
    }

    private static IEnumerable<Instance> ByEvents(RoleAtom atom, Run run, Substitution known, bool needsOwnRun)
    {
        var events = atom.Role.Events.Take(atom.Height).ToList();
        if (!events.Zip(run.Events).All(pair => pair.First.HasFormOf(pair.Second)))
        {
            return [];
        }

        var comparesGiven = needsOwnRun || atom.Role.Kind == RoleKind.Derived;
        var given = comparesGiven ? GivenInCommon(atom.Role, run) : [];
        var general = Instance.General(atom.Role, known);
        var patterns = events.SelectMany(step => step.Contents).Concat(given.Select(pair => pair.Parameter));
        var happened = run.Events.Take(atom.Height);
        var actual = happened.SelectMany(step => step.Contents).Concat(given.Select(pair => pair.Value));
        return general.Known
            .Unify(patterns.Select(general.ValueOf), actual)
            .Select(solution => general with { Known = solution });
    }

    /// <summary>The run's values for those variables of a role that both have from their start.</summary>
    private static List<Argument> GivenInCommon(Role role, Run run) =>
    [
        .. from named in role.Parameters
           from actual in run.Role.Parameters
           where named.GivenName is not null && named.GivenName == actual.GivenName
           where named.Variable.Sort == actual.Variable.Sort
           select new Argument(named.Variable, run.ValueOf(actual.Variable)),
    ];

    private static bool Fixes(Instance instance, IEnumerable<Variable> variables) =>
        variables.All(variable => !instance.ValueOf(variable).HasVariables());

    private static bool HasSymmetry(Term term) =>
        term is Product or Compound { Operator: Operator.SharedKey } || term.Subterms().Any(HasSymmetry);
}

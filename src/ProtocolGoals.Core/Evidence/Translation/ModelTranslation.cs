using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Evidence;

/// <summary>
/// Gives the kernel a model's roles and sentences as they were written. A reader must trust this folder too.
/// </summary>
internal sealed class ModelTranslation
{
    private readonly Dictionary<Role, (Kernel.Role Role, TermTranslation Terms)> _roles = [];

    /// <summary>The kernel's name for a kind of assumption; null for those that only steer the search.</summary>
    public static Kernel.AssumptionKind? Of(AssumptionKind kind) => kind switch
    {
        AssumptionKind.Non => Kernel.AssumptionKind.Non,
        AssumptionKind.Unq => Kernel.AssumptionKind.Unq,
        AssumptionKind.Pnon => Kernel.AssumptionKind.Pnon,
        AssumptionKind.Ugen => Kernel.AssumptionKind.Ugen,
        AssumptionKind.Auth => Kernel.AssumptionKind.Auth,
        AssumptionKind.Conf => Kernel.AssumptionKind.Conf,
        AssumptionKind.GenSt => Kernel.AssumptionKind.GenSt,
        AssumptionKind.Fact => Kernel.AssumptionKind.Fact,
        AssumptionKind.Absent => Kernel.AssumptionKind.Absent,
        AssumptionKind.New => Kernel.AssumptionKind.New,
        AssumptionKind.Apart => Kernel.AssumptionKind.Apart,
        AssumptionKind.LongTerm => Kernel.AssumptionKind.LongTerm,
        AssumptionKind.Precursor or AssumptionKind.Static or AssumptionKind.Own or AssumptionKind.PublicPowers => null,
        AssumptionKind.Given or AssumptionKind.Owner or AssumptionKind.Reading => null,
        AssumptionKind.Branch or AssumptionKind.Party => null,
    };

    /// <summary>The protocol, with those of its roles that have been translated so far. No others have runs.</summary>
    public Kernel.Protocol Of(Theory theory)
    {
        var rules = theory.Rules.Select(rule => new Kernel.Rule(rule.Name, Of(rule.Sentence, new(isExecution: false))));
        var roles = theory.Roles.Concat(theory.Revealers).Concat([Role.Listener, Role.Disclosure]);
        return new Kernel.Protocol([.. roles.Where(_roles.ContainsKey).Select(Of)], [.. rules])
        {
            HasPublicPowers = theory.Roles.Any(role => role.Definition.HasPublicPowers),
        };
    }

    public Kernel.Role Of(Role role) => Translated(role).Role;

    /// <summary>A variable of a role.</summary>
    public Kernel.Variable Of(Role role, Variable variable) => Translated(role).Terms.Of(variable);

    public Kernel.Sentence Of(Sentence sentence, TermTranslation terms)
    {
        var alternatives = sentence.Conclusion.Disjuncts.Select(disjunct => Of(disjunct.Atoms, terms));
        return new Kernel.Sentence(Of(sentence.Hypothesis.Atoms, terms), [.. alternatives]);
    }

    private static Kernel.Role Translate(Role role, TermTranslation terms) => new()
    {
        Name = role.Name,
        Kind = KindOf(role),
        Owner = role.Definition.Self?.Name,
        Strangers = role.Strangers,
        Family = role.Definition.Family,
        Parameters =
        [
            .. from variable in role.Variables
               let givenName = role.Given.Contains(variable) ? role.SharedName(variable) : null
               select new Kernel.Parameter(terms.Of(variable), role.HeightOf(variable), givenName),
        ],
        Events = [.. role.Events.Select(step => Of(step, terms))],
        Assumptions =
        [
            .. from stated in role.Assumptions
               let kind = Of(stated.Kind)
               where kind is not null
               select new Kernel.RoleAssumption(new(kind.Value, terms.Of(stated.Term)), stated.FromHeight),
        ],
    };

    private static Kernel.RoleKind KindOf(Role role) =>
        role.IsListener ? Kernel.RoleKind.Listener
        : role.IsRevealer ? Kernel.RoleKind.Revealer
        : role.Definition.NamedArgumentsOnly ? Kernel.RoleKind.Derived
        : Kernel.RoleKind.HandWritten;

    private static Kernel.Event Of(RoleEvent step, TermTranslation terms) =>
        new(Of(step.Direction), terms.Of(step.Message), terms.OrNull(step.Channel), terms.OrNull(step.Point));

    private static Kernel.Direction Of(Direction direction) => direction switch
    {
        Direction.Send => Kernel.Direction.Send,
        Direction.Recv => Kernel.Direction.Receive,
        Direction.Store => Kernel.Direction.Store,
        Direction.Load => Kernel.Direction.Load,
    };

    private static Kernel.Atom Of(Relation relation, Kernel.Term first, Kernel.Term second) => relation switch
    {
        Relation.Equal => new Kernel.Equality(first, second),
        Relation.Component => new Kernel.ComponentAtom(first, second),
        Relation.Col => new Kernel.NodeAtom(Kernel.Relation.Col, first, second),
        Relation.Preceq => new Kernel.NodeAtom(Kernel.Relation.Preceq, first, second),
        Relation.Prec => new Kernel.NodeAtom(Kernel.Relation.Prec, first, second),
        Relation.LeadsTo => new Kernel.NodeAtom(Kernel.Relation.LeadsTo, first, second),
        Relation.CommPair => new Kernel.NodeAtom(Kernel.Relation.CommPair, first, second),
        Relation.SameLocn => new Kernel.NodeAtom(Kernel.Relation.SameLocn, first, second),
        Relation.Trans => new Kernel.NodeAtom(Kernel.Relation.Trans, first, second),
        Relation.StateNode => new Kernel.NodeAtom(Kernel.Relation.StateNode, first, second),
        Relation.Xmit or Relation.Rcv or Relation.OwnRun =>
            throw new ArgumentException($"No goal or rule has {relation}."),
    };

    private (Kernel.Role Role, TermTranslation Terms) Translated(Role role)
    {
        if (!_roles.TryGetValue(role, out var translated))
        {
            var terms = new TermTranslation(isExecution: false);
            _roles[role] = translated = (Translate(role, terms), terms);
        }

        return translated;
    }

    private ImmutableArray<Kernel.Atom> Of(ImmutableArray<Atom> atoms, TermTranslation terms) =>
        [.. atoms.Select(atom => Of(atom, terms))];

    private Kernel.Atom Of(Atom atom, TermTranslation terms) => atom switch
    {
        RoleAtom run => Of(run, terms),
        AssumptionAtom assumed =>
            new Kernel.AssumptionAtom(Of(assumed.Kind)!.Value, terms.Of(assumed.Term), terms.OrNull(assumed.Origin)),
        RelationAtom related =>
            Of(related.Relation, terms.Of(related.First), terms.Of(related.Second ?? related.First)),
        _ => throw new ArgumentException($"The kernel has no formula like {atom}."),
    };

    private Kernel.RoleAtom Of(RoleAtom atom, TermTranslation terms)
    {
        var (role, ofRole) = Translated(atom.Role);
        var arguments =
            from argument in atom.Arguments
            select new Kernel.Argument(ofRole.Of(argument.Parameter.Term), terms.Of(argument.Value));
        return new Kernel.RoleAtom(role, atom.Height, terms.Of(atom.Node), [.. arguments]) { IsOwn = atom.IsOwn };
    }
}

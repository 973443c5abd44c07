<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Assert-SecurityGoal</command:name>
      <maml:description>
        <maml:para>Stops a script unless every goal has its expected verdict.</maml:para>
      </maml:description>
      <command:verb>Assert</command:verb>
      <command:noun>SecurityGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes what Test-SecurityGoal takes, or its results, and gives nothing
if all is well. Otherwise it stops the script as `throw` does, with one
error that has each failed goal, its file and line, and its attack.
Under `pwsh -File` the exit code is then 1. A goal that passes with a
caveat gives a warning.

It also fails if there was no goal, if a model could not be read, or if
a cmdlet of this module wrote an error earlier in the same pipeline.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Assert-SecurityGoal</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Protocol, Goal, Skeleton">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Standard</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Protocol, Goal, Skeleton">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to test: protocols, goals, skeletons, the output of Find-Shape,
results, or the paths of models.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Like -Path, with no character taken for a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The goals to test. A name without wildcards that matches no goal is an
error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Model files to test, or folders with models in or below them. Wildcards
are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Standard</maml:name>
        <maml:description>
          <maml:para>Tests a protocol's standard goals in place of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A protocol, goal, skeleton, result or path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>It tests `Passed`, so a known attack that the model expects does not
fail it. Pester's `Should -Achieve` tests the verdict.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Guard a build ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder-lowe | Assert-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>Nothing is printed, since every goal holds.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look at a failure ---------</maml:title>
        <dev:code>try {
    Import-Protocol -Example blanchet | Assert-SecurityGoal -Standard -Name Resp.aliveness.Init, Resp.agreement.Init
}
catch {
    $_.Exception.Message
}</dev:code>
        <dev:remarks>
          <maml:para>The error's TargetObject holds the failed results.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Compare-Protocol</command:name>
      <maml:description>
        <maml:para>Says, goal by goal, whether a second version of a protocol is stronger
or weaker.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>Protocol</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each goal of either version is carried to the other, as by
Convert-SecurityGoal, and tested in both. A goal that keeps its name
but not its formula is compared once for each formula. A standard goal
is compared with the other version's standard goal of the same name.
Expected verdicts play no part.

`Change` is `Stronger` if only the second version achieves the goal,
`Weaker` if only the first does, and `Same` if the verdicts agree. For
`Role.finishes`, the version in which the role can finish is the
stronger. `Attack` is the execution that separates the two. `Change` is
`Inconclusive` if a search was cut off, and `Incomparable` if one
version cannot state the goal, or if it is violated in one and vacuous
in the other. `Reason` says more.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-Protocol</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="ReferenceObject, First, Before">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="DifferenceObject, Second, After">
          <maml:name>Difference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RoleMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NodeMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ParameterMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="DifferenceObject, Second, After">
        <maml:name>Difference</maml:name>
        <maml:description>
          <maml:para>The second version.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The versions that -Reference and -Difference do not give, in order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only the goals with these names. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NodeMap</maml:name>
        <maml:description>
          <maml:para>The nodes that the nodes of a role become, in order. With `@{ Init = 2,
3 }`, node 1 of Init becomes node 2, and node 2 becomes node 3. The
rest are inferred from the directions and the likeness of the messages.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ParameterMap</maml:name>
        <maml:description>
          <maml:para>The parameter that each parameter becomes: `@{ k = 'key' }` in every
role, or `@{ 'Init.k' = 'key' }` in one. Any other becomes the
parameter of the same name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="ReferenceObject, First, Before">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The first version.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RoleMap</maml:name>
        <maml:description>
          <maml:para>The role that each role becomes, as in `@{ Init = 'Client' }`. Any
other becomes the role of the same name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One or both versions.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.GoalDifference</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each goal, with `Name`, `Change`, the verdicts `Before` and
`After`, `Attack`, `Reason`, and the full `BeforeResult` and
`AfterResult`.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The maps go from the first version to the second. Each limit applies to
one search.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what a correction gains ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet, blanchet-corrected | Compare-Protocol | Where-Object Change -NE Same</dev:code>
        <dev:remarks>
          <maml:para>The responder gains agreement and secrecy, and nothing is lost.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Show the attack that a change lets in ---------</maml:title>
        <dev:code>$old, $new = Import-Protocol -Example needham-schroeder-lowe, needham-schroeder
(Compare-Protocol $old $new -Name Resp.secrecy.nb).Attack</dev:code>
        <dev:remarks>
          <maml:para>This is Lowe's attack.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Convert-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-ProtocolRepair</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Compare-ProtocolReport</command:name>
      <maml:description>
        <maml:para>Lists what has changed in the goals since a baseline.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>ProtocolReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A goal is `Lost` if it was achieved and no longer is, and `Gained` in
the converse case. Any other change of verdict is `VerdictChanged`. A
goal that only one side has is `Added` or `Removed`. `FormulaChanged`,
`ExpectedChanged` and `AssumptionsChanged` are listed because each can
turn a build green. The assumptions of roles, the rules and the choices
setting all count as assumptions.

No output means no change. So the script stops if the baseline is empty
or cannot be read, or if a model earlier in the same pipeline cannot be
read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-ProtocolReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="Result">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>The earlier results, or paths of JSON reports. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="Result">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The current results, or paths of JSON reports.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A result, or the path of a report.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.GoalChange</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One object for each change, with Protocol, Name, Change, Before, After
and Source.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Goals are matched by their name and their protocol's. Protocols of one
name in several files are matched by the ends of their paths, or else
by their hash.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what an edit changed ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet-corrected | Export-Protocol login.yaml
Import-Protocol login.yaml | Test-SecurityGoal | Export-ProtocolReport baseline.json
(Get-Content -Raw login.yaml).Replace('enc(k, b, sk(a))', 'enc(k, sk(a))') | Set-Content login.yaml
Import-Protocol login.yaml | Test-SecurityGoal | Compare-ProtocolReport -Baseline baseline.json</dev:code>
        <dev:remarks>
          <maml:para>Without the recipient's name in the signature, the responder loses
authentication and secrecy.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Compare with results in a variable ---------</maml:title>
        <dev:code>$baseline = Import-Protocol -Example blanchet | Test-SecurityGoal
Import-Protocol -Example blanchet -Choices Independent | Test-SecurityGoal | Compare-ProtocolReport -Baseline $baseline</dev:code>
        <dev:remarks>
          <maml:para>The verdicts are the same, but each now rests on a further assumption.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Convert-SecurityGoal</command:name>
      <maml:description>
        <maml:para>Carries a goal to another protocol.</maml:para>
      </maml:description>
      <command:verb>Convert</command:verb>
      <command:noun>SecurityGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The goal's role predicates are restated along a map of roles, nodes and
parameters. The map is inferred where names agree, also where
Join-Protocol has qualified them, and -Verbose shows it. A map that
does not keep the direction and order of nodes is refused, as is a goal
that speaks of something with no image.

The new goal keeps its name and expected verdict. Pipe it to
Test-SecurityGoal to see whether it still holds.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Convert-SecurityGoal</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Protocol, Destination, Target">
          <maml:name>To</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Goal">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RoleMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NodeMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ParameterMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Goal">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Goals, results or protocols. A protocol stands for its goals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NodeMap</maml:name>
        <maml:description>
          <maml:para>The nodes that the nodes of a role become, in order. With `@{ Init = 2,
3 }`, node 1 of Init becomes node 2, and node 2 becomes node 3. The
rest are inferred from the directions and the likeness of the messages.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ParameterMap</maml:name>
        <maml:description>
          <maml:para>The parameter that each parameter becomes: `@{ k = 'key' }` in every
role, or `@{ 'Init.k' = 'key' }` in one. Any other becomes the
parameter of the same name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RoleMap</maml:name>
        <maml:description>
          <maml:para>The role that each role becomes, as in `@{ Init = 'Client' }`. Any
other becomes the role of the same name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Protocol, Destination, Target">
        <maml:name>To</maml:name>
        <maml:description>
          <maml:para>The protocol to carry them to.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A goal, a result or a protocol.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Goal</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A goal of the other protocol.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A goal that is refused does not stop the others.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Test a goal in another version ---------</maml:title>
        <dev:code>$corrected = Import-Protocol -Example blanchet-corrected
Import-Protocol -Example blanchet | Get-SecurityGoal responder-secrecy |
    Convert-SecurityGoal -To $corrected | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>The goal that was expected to be violated is now achieved.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Give the map ---------</maml:title>
        <dev:code>$lowe = Import-Protocol -Example needham-schroeder-lowe
Import-Protocol -Example signed-login | Convert-SecurityGoal -To $lowe `
    -RoleMap @{ Server = 'Resp'; User = 'Init' } -NodeMap @{ Server = 2, 3 } -ParameterMap @{ challenge = 'nb' }</dev:code>
        <dev:remarks>
          <maml:para>A challenge and its response become the second and third messages of
the other protocol.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Join-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-Protocol</command:name>
      <maml:description>
        <maml:para>Writes protocols as YAML or in CPSA's syntax.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>Protocol</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes the roles, rules, goals and points of view of each protocol, so
that reading them again gives the same verdicts and shapes. A protocol
that was written as messages comes out as its derived roles. Where the
syntax cannot say something, the error says what. A warning says where
CPSA itself would read an export otherwise.

All the protocols in the pipeline go into one file. A failed write
leaves an existing file whole.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-Protocol</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before it writes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The syntax. The default follows from the path's extension, and is YAML
without a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Without it, the text goes to the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>The protocols to write.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, and does not write it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The protocols to write.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The text, if there is no path.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Comments and layout of the original file are not kept.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See a protocol in CPSA's syntax ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Export-Protocol -Format Cpsa</dev:code>
        <dev:remarks>
          <maml:para>Without a path the text goes to the pipeline.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Copy an example to edit it ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Export-Protocol ./login.yaml -NoClobber</dev:code>
        <dev:remarks>
          <maml:para>The extension gives the format.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ProtocolReport</command:name>
      <maml:description>
        <maml:para>Writes results as an HTML, Markdown, JSON, SARIF or JUnit report.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ProtocolReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>`Html` is one page that needs no network, with each goal's attack,
shapes and search tree. `Markdown` is for pull requests, `JUnit` for CI
servers and `Sarif` for code scanning. `Json` has everything, including
the models, and is the one that Import-ProtocolReport and
Compare-ProtocolReport read. Every report records the module's version,
each model's hash, the limits and the choices setting.

If a model earlier in the same pipeline cannot be read, the report
lists the error and has failed. If there are no results, nothing is
written and the script stops.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ProtocolReport</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Result">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before it writes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>`Html`, `Markdown`, `Json`, `Sarif` or `JUnit`. The default comes from
the extension: .html, .md, .json, .sarif or .xml. Without a path it is
`Html`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Result">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Results of Test-SecurityGoal or Import-ProtocolReport, of any number of
protocols.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Without it, the text goes to the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, and does not write it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A result.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The report, if there is no path.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Paths inside the current location are shown relative to it. A failed
write leaves an existing file whole.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Hand over an audit ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet, needham-schroeder | Test-SecurityGoal | Export-ProtocolReport audit.html</dev:code>
        <dev:remarks>
          <maml:para>The format comes from the extension.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Report to a CI server, and fail the build ---------</maml:title>
        <dev:code>$results = Import-Protocol -Example needham-schroeder-lowe -ErrorAction Stop | Test-SecurityGoal
$results | Export-ProtocolReport goals.xml
$results | Export-ProtocolReport goals.sarif
$results | Assert-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>Writing a report that has failures is not itself an error, so the
script ends with an assertion.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get the text of a comment ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Test-SecurityGoal | Export-ProtocolReport -Format Markdown</dev:code>
        <dev:remarks>
          <maml:para>Without a path, the text goes to the pipeline.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-Skeleton</command:name>
      <maml:description>
        <maml:para>Draws skeletons and executions, or writes them as data.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>Skeleton</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A skeleton is drawn as in the paper: each strand is a column, and time
runs downward. An arrow is solid if the message arrives as it was sent,
and dashed if not. An execution is drawn as a message sequence chart,
with the adversary in the middle and the numbers of its story.
Everything that is piped goes into one file.

SVG needs no other program. `Dot` is for Graphviz and `Mermaid` for
pages that render it. `Cpsa` writes the protocol and a `defskeleton`
for each skeleton.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-Skeleton</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Skeleton, Execution">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before it writes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>`Svg`, `Dot`, `Mermaid`, `Json` or `Cpsa`. The default comes from the
extension: .svg, .dot or .gv, .mmd, .json, and .scm, .lsp or .lisp.
Without a path it is `Svg`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Skeleton, Execution">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Skeletons, executions, or results. A result stands for its attack, and
gives a warning if it has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Without it, the text goes to the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, and does not write it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A skeleton, an execution or a result.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The text, if there is no path.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>With nothing to draw, it writes an error and no file. A failed write
leaves an existing file whole.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw the shapes of a goal ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Get-SecurityGoal responder-authentication | Find-Shape | Export-Skeleton shapes.svg</dev:code>
        <dev:remarks>
          <maml:para>The dashed arrow shows that the initiator encrypted for someone else.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Chart an attack for a wiki ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Test-SecurityGoal -Name responder-authentication |
    Get-Execution | Export-Skeleton -Format Mermaid</dev:code>
        <dev:remarks>
          <maml:para>Without a path, the text goes to the pipeline.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Execution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-Homomorphism</command:name>
      <maml:description>
        <maml:para>Finds every homomorphism from one skeleton to another.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>Homomorphism</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A homomorphism maps nodes to nodes and variables to terms, and keeps
the events, the order, the assumptions, and the nodes at which unique
values originate. Each has its `NodeMap` and `Substitution`, and says
whether it is node-injective or an isomorphism. If there is none, there
is no output.

Either skeleton can come from the pipeline, if the other is given.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-Homomorphism</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Skeleton</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Skeleton</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>To</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Skeleton</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Skeleton</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The skeleton or preskeleton to map.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Skeleton</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>To</maml:name>
        <maml:description>
          <maml:para>The skeleton or preskeleton to map into.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Skeleton</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whichever of the two is not given.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.SkeletonHomomorphism</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each homomorphism.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Strands are compared by their traces and not by their roles, so the
skeletons may come from different files.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Map a hypothesis into its shape ---------</maml:title>
        <dev:code>$start = Import-Protocol -Example blanchet | New-CharacteristicSkeleton responder-authentication
$start | Find-Shape | Find-Homomorphism -From $start</dev:code>
        <dev:remarks>
          <maml:para>Nodes are written as strand, then height.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SkeletonHull</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-MinimalAssumption</command:name>
      <maml:description>
        <maml:para>Finds every minimal set of assumptions under which a goal is achieved.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>MinimalAssumption</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It chooses among the goal's own `Non`, `Unq`, `Pnon`, `Ugen`, `Auth`,
`Conf` and `GenSt` assumptions. The rest of the hypothesis, and what
the roles assume, always hold. A set under which the goal is vacuous is
not an answer.

Each set has its `Assumptions`, the `Goal` with just those, and under
`Attacks`, for each assumption, the attack that appears without it. If
there is no set, a warning says why.

If a search is cut off, a warning names the limit, and `IsComplete` is
false: there may be other sets. The goal is still achieved under each
set that is written, but `IsMinimal` is false where an attack is
missing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-MinimalAssumption</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Goal, Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Suggest</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TotalSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Goal, Protocol">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Goals, results or protocols. A protocol stands for its goals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only the goals with these names. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Suggest</maml:name>
        <maml:description>
          <maml:para>Also weighs `Non` and `Unq` of every value of the hypothesis's runs,
`Non` of the private and shared keys of its parties, `Auth` and `Conf`
of its channels, and `Ugen` of its random exponents. `Pnon` and `Ugen`
are weighed for every value if the goal or a role uses them. Names and
public keys are taken to be known to all.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TotalSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that all the searches for one answer may take together. The
default is 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A goal, a result or a protocol.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.AssumptionSet</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each minimal set, smallest first.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>-TotalSeconds applies to one goal, and the other limits to one search.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the assumptions that matter ---------</maml:title>
        <dev:code>$set = Import-Protocol -Example blanchet | Find-MinimalAssumption -Name initiator-authentication
$set.Assumptions
$set.Attacks['Unq(k)']</dev:code>
        <dev:remarks>
          <maml:para>The initiator's own signing key may be compromised.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Have assumptions suggested ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder-lowe |
    New-SecurityGoal -If 'Init3(n, na = na) and Lsn(m, na)' -Then false |
    Find-MinimalAssumption -Suggest</dev:code>
        <dev:remarks>
          <maml:para>The nonce is secret if both private keys are.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-StrongestGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-ProtocolRepair</command:name>
      <maml:description>
        <maml:para>Searches for the fewest edits that make the violated goals of a
protocol hold.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>ProtocolRepair</command:noun>
    </command:details>
    <maml:description>
      <maml:para>An edit adds a name, a nonce, a public value or a tag inside an
encryption, signature or hash that is sent, or swaps two of its fields.
It changes every role that writes that part. A sender adds only what it
knows at that point, or a new nonce; a receiver checks the value if it
knows it, and otherwise learns it. The attack on each candidate chooses
the next edit.

A repair achieves every selected goal that was violated, even one that
the model expects to be. It keeps every goal that held, the standard
ones included, and every role that finished an honest run still does.
Its `Protocol` can be tested, compared and exported, and expects the
new verdicts.

If no repair is found, a warning names the goal that stood in the way.
If a search is cut off, a warning says so; `IsSmallest` is then false
if a smaller candidate was left undecided, and `Undecided` lists the
goals that are not known to be kept.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-ProtocolRepair</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Goal, Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Standard</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Partial</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxEdits</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxRepairs</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TotalSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Goal, Protocol">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Protocols, or the goals or results to mend. A protocol stands for its
goals, or for its standard goals if it has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxEdits</maml:name>
        <maml:description>
          <maml:para>The most edits in one repair. The default is 3.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxRepairs</maml:name>
        <maml:description>
          <maml:para>The most repairs to write for one protocol. All have the same, least,
number of edits. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Mends only the goals with these names. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Partial</maml:name>
        <maml:description>
          <maml:para>Takes the violated goals in turn, and gives up those that cannot be
mended along with the earlier ones. They are listed under `Unmended`.
This is the default when all the standard goals are mended in place of
a protocol's own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Standard</maml:name>
        <maml:description>
          <maml:para>Mends the standard goals in place of the protocol's own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TotalSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that all the searches for one answer may take together. The
default is 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A protocol, a goal or a result.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Repair</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A repair, with its `Edits`, the `Changes` to each role's messages, the
goals `Mended`, `Unmended` and `Kept`, and the `Protocol`.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>No edit adds a message or changes a key, and a part that a formula
spells out is left alone. -TotalSeconds applies to one protocol, and
the other limits to one search.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find Lowe's correction ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Find-ProtocolRepair</dev:code>
        <dev:remarks>
          <maml:para>The responder adds its name to the second message.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See what else a repair mends ---------</maml:title>
        <dev:code>$blanchet = Import-Protocol -Example blanchet
$repair = $blanchet | Find-ProtocolRepair -Name responder-secrecy -MaxRepairs 1
Compare-Protocol $blanchet $repair.Protocol | Where-Object Change -NE Same</dev:code>
        <dev:remarks>
          <maml:para>Naming the recipient mends the responder's other goals as well.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-Shape</command:name>
      <maml:description>
        <maml:para>Finds the essentially different executions that contain a skeleton.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>Shape</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Every execution that contains the skeleton contains one of its shapes,
for any number of runs. The output is never empty. Each shape has the
Status `Shape`. If there is none, the starting skeleton comes with the
Status `Dead`. If a limit stops the search, the shapes so far are
followed by the starting skeleton with the Status `Unfinished`, and by
a warning that names the limit.

Several inputs are searched at once, and their shapes come in the order
of the inputs.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-Shape</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Skeleton, Goal, Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Skeleton, Goal, Protocol">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Skeletons, goals, or protocols. A protocol stands for its points of
view and then its goals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A skeleton, a goal or a protocol.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The shapes, or the starting skeleton with its Status.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Each limit applies to one search.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what a responder can conclude ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Get-SecurityGoal responder-authentication | Find-Shape</dev:code>
        <dev:remarks>
          <maml:para>The initiator ran, but perhaps with another peer.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look at the search ---------</maml:title>
        <dev:code>$shapes = Import-Protocol -Example blanchet | Get-SecurityGoal initiator-secrecy | Find-Shape
$shapes[0].Analysis.Tree</dev:code>
        <dev:remarks>
          <maml:para>Each step has the question that was asked, and what became of it.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-CharacteristicSkeleton</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Execution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-Unifier</command:name>
      <maml:description>
        <maml:para>Finds the most general substitutions that make two terms the same.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>Unifier</command:noun>
    </command:details>
    <maml:description>
      <maml:para>In the free algebra two terms have at most one most general unifier.
With `bltk` or exponents they can have several. Terms that cannot be
made the same give nothing.

A variable takes its sort from -Sorts, from the roles of -Protocol, or
from its place, as `a` does in `pk(a)`. Any other can stand for any
message.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-Unifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Left</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Right</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Vars">
          <maml:name>Sorts</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Left</maml:name>
        <maml:description>
          <maml:para>The first term.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>A protocol whose variables, sorts and operators the terms use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Right</maml:name>
        <maml:description>
          <maml:para>The second term. A name means the same variable in both.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Vars">
        <maml:name>Sorts</maml:name>
        <maml:description>
          <maml:para>The sorts of variables, by name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A protocol whose variables the terms use.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Unifier</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each with its Substitution, and the Term that both become.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Terms are written as in a model. See about_ProtocolGoals_ModelFormat.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Unify two encryptions ---------</maml:title>
        <dev:code>Find-Unifier 'enc(x, pk(a))' 'enc(n, y, pk(b))'</dev:code>
        <dev:remarks>
          <maml:para>The variable `x` becomes the pair `(n, y)`.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep variables to their sorts ---------</maml:title>
        <dev:code>Find-Unifier 'enc(x, k)' 'enc(a, n, k)' -Sorts @{ x = 'nonce'; k = 'skey' } -Verbose</dev:code>
        <dev:remarks>
          <maml:para>A nonce is never a pair, so there is no unifier.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get several unifiers ---------</maml:title>
        <dev:code>Find-Unifier 'bltk(a, b)' 'bltk(c, d)'</dev:code>
        <dev:remarks>
          <maml:para>A shared key does not order its owners.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-Homomorphism</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-Execution</command:name>
      <maml:description>
        <maml:para>Tells an attack or a shape step by step, with the adversary in it.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>Execution</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A shape leaves out the adversary. An execution puts the shape's events
in one order, and before each reception the steps by which the
adversary builds the message. It has passed a checker that shares
nothing with the search.

A result that is not `Violated` has no execution, and gives a warning.
A skeleton that is not realized gives an error that names the reception
that nothing explains.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-Execution</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Skeleton, Result">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Skeleton, Result">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Realized skeletons, or results of Test-SecurityGoal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A skeleton or a result.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Execution</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each shape or attack.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Export-Skeleton draws an execution as a message sequence chart.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read Lowe's attack ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Test-SecurityGoal -Name responder-secrecy | Get-Execution</dev:code>
        <dev:remarks>
          <maml:para>This is the result's `Attack`.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List the steps of a shape ---------</maml:title>
        <dev:code>$run = Import-Protocol -Example blanchet | Get-SecurityGoal initiator-authentication | Find-Shape | Get-Execution
$run.Steps</dev:code>
        <dev:remarks>
          <maml:para>Each step has a Number, an Actor, an Action and a Message.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-Skeleton</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SecurityGoal</command:name>
      <maml:description>
        <maml:para>Gives the goals of a protocol, or its standard goals.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SecurityGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives the goals that the model states, in the order of its file. With
-Standard it generates goals for each role: that it can finish, the
secrecy of its fresh values and session keys, and each degree of
authentication of its peers.

Every goal prints as a formula that can be copied, edited and read
again.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SecurityGoal</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Standard</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The goals to give. A name without wildcards that matches no goal is an
error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>The protocols whose goals are wanted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Standard</maml:name>
        <maml:description>
          <maml:para>Gives the standard goals in place of the model's own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The protocols whose goals are wanted.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Goal</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The goals.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A standard goal that needs a missing `self` is skipped with a warning.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the responder's goals ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Get-SecurityGoal responder-*</dev:code>
        <dev:remarks>
          <maml:para>Goal names complete on Tab.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See what a standard goal means ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Get-SecurityGoal Resp.agreement.Init -Standard</dev:code>
        <dev:remarks>
          <maml:para>It assumes honest keys only for the names in that run.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SkeletonHull</command:name>
      <maml:description>
        <maml:para>Makes a preskeleton into a skeleton, or says why that cannot be done.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SkeletonHull</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The hull identifies the strands that must be one, because the same
unique value originates on each. The result has the `Skeleton` and the
`Homomorphism` into it. If `Exists` is false, `Reason` says why.

A hull can be piped wherever a skeleton can.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SkeletonHull</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="InputObject">
          <maml:name>Skeleton</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Skeleton[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Skeleton[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject">
        <maml:name>Skeleton</maml:name>
        <maml:description>
          <maml:para>Preskeletons, from New-CharacteristicSkeleton -NoHull. A skeleton is
its own hull.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Skeleton[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The preskeletons.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.SkeletonHull</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each preskeleton, or more where `bltk` or exponents give a
choice.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A model's rules play no part in the hull. Find-Shape applies them.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Merge two runs that made the same key ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet |
    New-CharacteristicSkeleton -NoHull -Claim 'Init1(m, a, b, k) and Init2(n, c, d, k, s) and Unq(k)' |
    Get-SkeletonHull</dev:code>
        <dev:remarks>
          <maml:para>Both nodes lie on one strand, so `c` is `a` and `d` is `b`.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See why there is none ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet |
    New-CharacteristicSkeleton -NoHull -Claim 'Init1(m, a, b, k) and Non(k)' |
    Get-SkeletonHull</dev:code>
        <dev:remarks>
          <maml:para>A key that is sent originates somewhere.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-CharacteristicSkeleton</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-Homomorphism</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-StrongestGoal</command:name>
      <maml:description>
        <maml:para>Gives the goal that says all that follows from a hypothesis.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>StrongestGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The goal has the hypothesis of the input, and one disjunct for each
shape. Conjuncts that follow from the hypothesis or from each other are
left out. With no shapes, the conclusion is `false`. The goal is tested
before it is written, and is `Achieved`; if its hypothesis never
happens, it expects `Vacuous` and comes with a warning.

If a limit stops the search, there may be shapes that were not found.
Then no goal is written, and a warning names the limit.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-StrongestGoal</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Skeleton, Goal, Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Skeleton, Goal, Protocol">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Skeletons, goals, results or protocols. A protocol stands for its
goals. The shapes of one search stand for the skeleton that it started
from, and give one goal between them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only the goals with these names. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A skeleton, a goal, a result or a protocol.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Goal</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The strongest goal, named after the input with `.strongest` added.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Each limit applies to one search.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what a responder can conclude ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Get-StrongestGoal -Name responder-authentication</dev:code>
        <dev:remarks>
          <maml:para>The initiator ran, but with a peer `c` that need not be `b`. `n@1` is
the first node on the strand of `n`.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Start from a claim ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder-lowe |
    New-CharacteristicSkeleton -Claim 'Resp3(n, a, b, na, nb) and Non(inv(pk(a)))' |
    Get-StrongestGoal | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>The answer is an ordinary goal.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-MinimalAssumption</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-Protocol</command:name>
      <maml:description>
        <maml:para>Reads protocols and their goals from YAML or CPSA files.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>Protocol</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a Protocol for each one that a model defines. The syntax follows
from the file's extension (.yaml and .yml, or .scm, .lsp and .lisp), or
else from its first line.

Every error in a file is reported with its line, its column and the way
to mend it. A file with errors gives no protocol, and does not stop the
files after it. In a CPSA file, an error in a goal or a skeleton costs
only that one, and every audit of its protocol fails.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-Protocol</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Choices</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Choices</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Choices</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Protocol</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Choices</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Choices</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Choices</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Protocol</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Choices</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Choices</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Choices</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Protocol</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Example</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Choices</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Choices</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Choices</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Choices</maml:name>
        <maml:description>
          <maml:para>What a role may pick for a value that is neither received nor fresh, in
place of the model's own setting. `Any` is the default for YAML, and
`Independent` for CPSA's files.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Choices</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Choices</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Example</maml:name>
        <maml:description>
          <maml:para>The names of examples that come with the module.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The syntax, where the file's extension does not give it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Like -Path, with no character taken for a wildcard. Piped files bind
here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The protocols to keep. A name without wildcards that matches none is an
error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Model files, or folders with models in or below them. Wildcards are
allowed, but a name that exists is read as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>A model as text, or as its lines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path or a file.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each protocol.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A model can be written as roles or as messages. See
about_ProtocolGoals_ModelFormat.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Load an example ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet</dev:code>
        <dev:remarks>
          <maml:para>`Import-Protocol -Example *` lists all the examples.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read every model in a folder ---------</maml:title>
        <dev:code>Import-Protocol -Example needham* | Export-Protocol ./models.yaml
Get-ChildItem *.yaml | Import-Protocol -Name *-lowe</dev:code>
        <dev:remarks>
          <maml:para>A file may hold several protocols, and -Name chooses among them.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write a model in place ---------</maml:title>
        <dev:code>Import-Protocol -Text @'
protocol: ping
parties: { Init: a, Resp: b }
fresh: { a: { n: nonce } }
messages:
  - a -&gt; b: enc(n, a, pk(b))
  - b -&gt; a: n
'@</dev:code>
        <dev:remarks>
          <maml:para>The roles are derived from the messages.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-ProtocolReport</command:name>
      <maml:description>
        <maml:para>Reads the results of a JSON report, and checks their attacks again.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>ProtocolReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The report holds its models, so their files are not needed, and no
search is run. The results can be asserted, compared, drawn, and
exported in any format with nothing lost. A verdict of release 0.1 that
cannot be checked comes back with a caveat that says so.

Each attack has to pass the checker again. A report gives no results at
all if one fails, if a model does not have its recorded hash, or if a
verdict contradicts its attack or its search. If the audit had errors,
such as a model that could not be read, they are written again.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-ProtocolReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-ProtocolReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Reports, named without wildcards. Piped files bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Reports that Export-ProtocolReport wrote as JSON. Wildcards are
allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path or a file.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.GoalResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One result for each goal, without its Analysis.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An Achieved verdict is not proved again. To confirm it, pipe the Goal
of the result to Test-SecurityGoal.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read an attack from a report ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Test-SecurityGoal | Export-ProtocolReport audit.json
Import-ProtocolReport audit.json | Where-Object Name -EQ responder-secrecy | Get-Execution</dev:code>
        <dev:remarks>
          <maml:para>The story is told anew from the steps that were checked.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Join the reports of several jobs ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Test-SecurityGoal | Export-ProtocolReport shard-1.json
Import-Protocol -Example yahalom | Test-SecurityGoal | Export-ProtocolReport shard-2.json
Import-ProtocolReport shard-*.json | Export-ProtocolReport audit.html</dev:code>
        <dev:remarks>
          <maml:para>The page is the same as if one job had tested everything.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Assert-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Join-Protocol</command:name>
      <maml:description>
        <maml:para>Gives the protocol in which several run side by side with the same
long-term keys.</maml:para>
      </maml:description>
      <command:verb>Join</command:verb>
      <command:noun>Protocol</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The result has the roles, rules, goals and points of view of all. A
protocol with no goals brings its standard goals. Goals keep their
expected verdicts, so Test-SecurityGoal shows which of them the joining
breaks.

Names that clash are qualified by their protocol: a role, rule or fact
as `protocol_Name`, and a goal as `protocol.name`. The result has
`choices: independent` only if all its parts have. The roles of each
protocol get families of their own, so a run of one never stands in for
a run of another. A rule binds only the runs of its own protocol. One
that speaks of no run at all applies to the executions in which its
protocol takes part.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Join-Protocol</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Protocols from the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name of the result. The default is made from the names of the
parts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>The protocols to join, after any from the pipeline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The protocols to join.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The joined protocol.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Nothing is joined if a model earlier in the pipeline could not be read.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Break a protocol by running another beside it ---------</maml:title>
        <dev:code>Import-Protocol -Example signed-login, signed-receipt | Join-Protocol | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>Each is secure alone. Together, a receipt serves as a login.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep them apart with tags ---------</maml:title>
        <dev:code>$login, $receipt = Import-Protocol -Example signed-login-tagged, signed-receipt-tagged
Join-Protocol $login $receipt -Name office | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>Both goals are achieved.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Convert-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-ProtocolRepair</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-CharacteristicSkeleton</command:name>
      <maml:description>
        <maml:para>Builds the skeleton that stands for a hypothesis.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>CharacteristicSkeleton</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The characteristic skeleton of a claim is the least that must have
happened for the claim to hold. It remembers its goal, and the values
of the goal's variables.

A claim that contradicts itself has no skeleton. It gives one with the
Status `Impossible`, no strands, and a Reason, so that its goal still
reaches Test-SecurityGoal. A protocol with no goals gives the skeletons
of its standard goals.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-CharacteristicSkeleton</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Goal</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHull</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-CharacteristicSkeleton</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Protocol">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Claim</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHull</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Claim</maml:name>
        <maml:description>
          <maml:para>A claim to use in place of a protocol's goals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Goal</maml:name>
        <maml:description>
          <maml:para>The names of the goals to use. The default is all of a protocol's
goals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Protocol">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Goals, or protocols.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoHull</maml:name>
        <maml:description>
          <maml:para>Gives the preskeleton, before the strands that must be one are made
one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A goal or a protocol.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each goal or claim.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>With `bltk` or exponents a claim can have several most general
skeletons. One is shown, and Find-Shape searches from all.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Decide goals step by step ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>This is the recipe of Guttman's paper.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Explore from a point of view ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet |
    New-CharacteristicSkeleton -Claim 'Resp2(n, a, b, k, s) and Non(sk(a))' |
    Find-Shape</dev:code>
        <dev:remarks>
          <maml:para>A claim has no conclusion. Its shapes show what else must have
happened.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SkeletonHull</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-SecurityGoal</command:name>
      <maml:description>
        <maml:para>Makes a goal from a formula.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>SecurityGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads a goal for a protocol without changing its file. The goal says
that in every execution in which the hypothesis holds, so does the
conclusion. The language is described in
about_ProtocolGoals_GoalLanguage.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-SecurityGoal</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>If</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Then</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expected</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expected</maml:name>
        <maml:description>
          <maml:para>The verdict that counts as passed. The default is `Achieved`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>If</maml:name>
        <maml:description>
          <maml:para>The hypothesis. Without -Then, the whole goal, as `hypothesis implies
conclusion`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name of the goal. The default is `goal`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>The protocol whose roles the formula names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Then</maml:name>
        <maml:description>
          <maml:para>The conclusion: `false`, or alternatives joined by `or`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The protocol whose roles the formula names.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Goal</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The goal.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Role predicates complete on Tab.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Ask whether a key stays secret ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet |
    New-SecurityGoal -If 'Init1(n, a, b, k) and Lsn(m, k) and Unq(k) and Non(inv(pk(b)))' -Then false |
    Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>A listener for the key, with the conclusion `false`, says that the
adversary never learns it.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Ask one protocol a goal of another ---------</maml:title>
        <dev:code>$goal = Import-Protocol -Example blanchet | Get-SecurityGoal responder-authentication
Import-Protocol -Example blanchet-corrected | New-SecurityGoal "$goal" -Name $goal.Name | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>A goal prints as `hypothesis implies conclusion`, which needs no -Then.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-Protocol</command:name>
      <maml:description>
        <maml:para>Finds slips in a model.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>Protocol</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A slip in a model often makes every goal true. This looks for a role
that cannot finish an honest run, a value that is sent but not declared
fresh, an unused variable, an assumption about a key that no role uses,
a vacuous goal, a key that is assumed uncompromised but sent, and
`always-uncompromised` on a peer's key.

Each finding has its place and a way to mend it. A model with no slips
gives nothing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-Protocol</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="InputObject">
          <maml:name>Protocol</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Protocol[]</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Protocol[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject">
        <maml:name>Protocol</maml:name>
        <maml:description>
          <maml:para>The protocols to check.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Protocol[]</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Protocol[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The protocols to check.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.Finding</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each slip, with Severity, Code, Message and Source.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>It searches, so the limits apply.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find a forgotten declaration ---------</maml:title>
        <dev:code>Import-Protocol -Text @'
protocol: ping
roles:
  Init:
    vars: { b: name, n: nonce }
    trace:
      - send: enc(n, pk(b))
'@ | Test-Protocol</dev:code>
        <dev:remarks>
          <maml:para>The nonce is sent, but nothing says that it is fresh.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Protocol</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-SecurityGoal</command:name>
      <maml:description>
        <maml:para>Decides goals for any number of runs.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>SecurityGoal</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one result for each goal. The verdict is `Achieved` if the goal
holds in every execution, `Violated` if there is a checked attack,
`Vacuous` if its hypothesis never happens, and `Inconclusive` if the
search reached a limit. `Passed` says whether that is the expected
verdict. `Caveats` has the ways in which a verdict means less than it
seems to, and the table marks such a verdict with a star.

A protocol with no goals is tested on its standard goals. A skeleton
stands for the whole analysis that it came from, so filtering shapes
cannot change a verdict. A result stands for its goal, which is decided
again. Goals run on all cores, and their results keep their order.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-SecurityGoal</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Protocol, Goal, Skeleton">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Standard</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxStrands</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeoutSeconds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Protocol, Goal, Skeleton">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to test: protocols, goals, skeletons, the output of Find-Shape,
results, or the paths of models.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Like -Path, with no character taken for a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSteps</maml:name>
        <maml:description>
          <maml:para>The most skeletons that one search may examine. The default is the
model's own limit, or else 20,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxStrands</maml:name>
        <maml:description>
          <maml:para>The most strands that a skeleton may have. The default is the model's
own limit, or else 12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The goals to test. A name without wildcards that matches no goal is an
error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Model files to test, or folders with models in or below them. Wildcards
are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quiet</maml:name>
        <maml:description>
          <maml:para>Gives one Boolean: there was a goal, every goal passed, and every model
could be read.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Standard</maml:name>
        <maml:description>
          <maml:para>Tests a protocol's standard goals in place of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The number of threads. The default is one for each core. The output is
the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeoutSeconds</maml:name>
        <maml:description>
          <maml:para>The longest that one search may take. The default is the model's own
limit, or else 60.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A protocol, goal, skeleton, result or path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ProtocolGoals.GoalResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each goal.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Quiet.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Each limit applies to one search. Reaching one never gives `Achieved`.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Test every goal of a protocol ---------</maml:title>
        <dev:code>Import-Protocol -Example needham-schroeder | Test-SecurityGoal</dev:code>
        <dev:remarks>
          <maml:para>The responder's goals fail, by Lowe's attack.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read an attack ---------</maml:title>
        <dev:code>$result = Import-Protocol -Example blanchet | Test-SecurityGoal -Name responder-secrecy
$result.Attack</dev:code>
        <dev:remarks>
          <maml:para>`Explanation` gives the evidence for any verdict.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get one answer for a folder ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet* | Export-Protocol ./models.yaml
Test-SecurityGoal -Path . -Quiet</dev:code>
        <dev:remarks>
          <maml:para>A script can end with `exit -not (Test-SecurityGoal -Path ./models
-Quiet)`.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Assert-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Execution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ProtocolReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-Skeleton</command:name>
      <maml:description>
        <maml:para>Evaluates a formula in one skeleton.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>Skeleton</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Says whether a skeleton satisfies a formula. A free variable that is
named in the skeleton's claim, or in the skeleton itself, has its value
there. Any other free variable may have any value. In a sentence with
`implies`, all the variables of the hypothesis are universal.

The formula may use the extended language: `Xmit(n)` and `Rcv(n)` for
the direction of a node, and `msgAt(n)` for its message. Goals cannot
use these.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-Skeleton</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Formula</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Skeleton</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Skeleton</command:parameterValue>
          <dev:type>
            <maml:name>ProtocolGoals.Skeleton</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Assignment</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Assignment</maml:name>
        <maml:description>
          <maml:para>Gives each assignment that satisfies the formula, in place of a
Boolean.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Formula</maml:name>
        <maml:description>
          <maml:para>The formula, in the language of about_ProtocolGoals_GoalLanguage.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Skeleton</maml:name>
        <maml:description>
          <maml:para>The skeleton.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ProtocolGoals.Skeleton</command:parameterValue>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>ProtocolGoals.Skeleton</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The skeleton.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether the formula holds.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Assignment: a property for each variable.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>That a formula holds in one skeleton proves nothing about the protocol.
Test-SecurityGoal does that.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Check a conclusion in a shape ---------</maml:title>
        <dev:code>$shape = Import-Protocol -Example blanchet | Get-SecurityGoal responder-authentication | Find-Shape
$shape | Test-Skeleton 'exists m. Init1(m, a, b, k)'
$shape | Test-Skeleton 'exists m, peer. Init1(m, a, peer, k)' -Assignment</dev:code>
        <dev:remarks>
          <maml:para>The initiator did not run with `b`, but it did run with somebody.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List what is sent ---------</maml:title>
        <dev:code>Import-Protocol -Example blanchet | Get-SecurityGoal initiator-authentication | Find-Shape |
    Test-Skeleton 'Xmit(node) and msgAt(node) = message' -Assignment</dev:code>
        <dev:remarks>
          <maml:para>Nodes are written as strand, then height.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-Shape</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-SecurityGoal</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
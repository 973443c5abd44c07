using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals.Protocols;

[JsonConverter(typeof(StringEnumConverter))]
public enum Direction
{
    Send,
    Recv,
    Store,
    Load,
}

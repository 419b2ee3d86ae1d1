using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CliffordGen.Tool.Wording;

/// <summary>How every command writes JSON.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Style = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(JsonObject json) => json.ToJsonString(Style);

    /// <summary>A Pauli product as Stim spells it, such as <c>+XZ_Y</c>.</summary>
    public static JsonNode OfPauli(PauliString pauli) => pauli.ToString().Replace('I', '_');

    public static JsonArray OfTexts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    public static JsonArray OfPaulis(IEnumerable<PauliString> paulis) => new([.. paulis.Select(OfPauli)]);
}

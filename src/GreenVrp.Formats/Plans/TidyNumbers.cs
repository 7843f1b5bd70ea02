using System.Text.Json;
using System.Text.Json.Serialization;

namespace GreenVrp.Formats;

/// <summary>Writes six decimals, or more where a small number needs them for eight significant digits, so that shares still add up.</summary>
sealed class TidyNumbers : JsonConverter<double>
{
    const int SignificantDigits = 8;
    const int FewestDecimals = 6;
    const int MostDecimals = 12;

    public static double Round(double value)
    {
        if (double.IsInteger(value))
        {
            return value == 0 ? 0 : value;
        }

        int wholeDigits = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        return Math.Round(value, Math.Clamp(SignificantDigits - wholeDigits, FewestDecimals, MostDecimals)) + 0.0;
    }

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => writer.WriteNumberValue(Round(value));
}

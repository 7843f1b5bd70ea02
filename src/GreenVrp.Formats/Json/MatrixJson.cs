using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Reads "matrix" straight into arrays: as a document its millions of numbers would take several times the memory.</summary>
static class MatrixJson
{
    static readonly string[] FieldNames = ["ids", "km", "minutes"];

    public static MatrixDraft Read(ReadOnlySpan<byte> text, Findings findings)
    {
        Origin origin = new(findings, "$.matrix");
        Dictionary<string, Range> fields = Split(text, origin);
        foreach (string missing in FieldNames[..2].Except(fields.Keys))
        {
            origin.Error(missing, "is missing");
        }

        List<string> ids = fields.TryGetValue("ids", out Range idsAt) ? Ids(text[idsAt], origin) : [];
        double[]? km = ids.Count > 0 && fields.TryGetValue("km", out Range kmAt) ? Table(text[kmAt], "km", ids.Count, origin) : null;
        double[]? minutes = ids.Count > 0 && fields.TryGetValue("minutes", out Range minutesAt) ? Table(text[minutesAt], "minutes", ids.Count, origin) : null;
        return new MatrixDraft(origin, ids, new TravelMatrix(ids.Count, km ?? [], minutes));
    }

    static Dictionary<string, Range> Split(ReadOnlySpan<byte> text, Origin origin)
    {
        Dictionary<string, Range> fields = [];
        Utf8JsonReader reader = Start(text);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();
            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            if (!FieldNames.Contains(name))
            {
                origin.Error(Wording.Excerpt(name), "unknown field; the fields here are ids, km, minutes");
            }
            else if (reader.TokenType != JsonTokenType.Null && !fields.TryAdd(name, start..(int)reader.BytesConsumed))
            {
                origin.Error(name, "is given twice");
            }
        }

        return fields;
    }

    static List<string> Ids(ReadOnlySpan<byte> text, Origin origin)
    {
        List<string> ids = [];
        Utf8JsonReader reader = Start(text);
        while (text[0] == '[' && reader.Read() && reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
        {
            ids.Add(reader.TokenType == JsonTokenType.String ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan));
        }

        if (reader.TokenType != JsonTokenType.EndArray || ids.Count == 0)
        {
            origin.Error("ids", "must be a list of the ids of the depots and orders");
            return [];
        }

        foreach (var (id, _) in ids.CountBy(id => id).Where(uses => uses.Value > 1))
        {
            origin.Error("ids", $"lists {Wording.Quote(id)} twice");
        }

        return ids;
    }

    static double[] Table(ReadOnlySpan<byte> text, string name, int size, Origin origin)
    {
        double[] legs = new double[size * size];
        Utf8JsonReader reader = Start(text);
        int rows = 0;
        for (; text[0] == '[' && rows <= size && reader.Read() && reader.TokenType == JsonTokenType.StartArray; rows++)
        {
            if (rows < size)
            {
                Row(ref reader, legs.AsSpan(rows * size, size), $"{name}[{rows}]", origin);
            }
        }

        if (rows != size || reader.TokenType != JsonTokenType.EndArray)
        {
            origin.Error(name, $"must be a list of {size} rows, one for each id, each a list of {size} numbers");
        }

        return legs;
    }

    [MethodImpl(Hot.Path)]
    static void Row(ref Utf8JsonReader reader, Span<double> row, string name, Origin origin)
    {
        int count = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; count++)
        {
            double leg = double.PositiveInfinity;
            string? objection = reader.TokenType switch
            {
                JsonTokenType.Null => null,
                JsonTokenType.Number => Bounds.Amount.Objection(reader.TryGetDouble(out leg) ? leg : double.NaN),
                _ => "must be a number, or null where there is no road",
            };
            if (objection is not null)
            {
                origin.Error($"{name}[{count}]", objection);
                reader.Skip();
            }
            else if (count < row.Length)
            {
                row[count] = leg;
            }
        }

        if (count != row.Length)
        {
            origin.Error(name, $"has {count} numbers, but there are {row.Length} ids");
        }
    }

    static Utf8JsonReader Start(ReadOnlySpan<byte> text)
    {
        Utf8JsonReader reader = new(text, JsonFile.ReaderOptions);
        reader.Read();
        return reader;
    }
}

namespace GreenVrp.Formats;

/// <summary>Reads the number that starts a node's line, and reports one that was seen before.</summary>
sealed class NodeIds(FieldReader fields)
{
    readonly HashSet<string> seen = [];

    public string Next()
    {
        string id = fields.Text();
        if (!id.All(char.IsAsciiDigit))
        {
            fields.Findings.Error(fields.Place, $"must start with the number of a customer or depot, not {Wording.Quote(id)}");
        }
        else if (!seen.Add(id))
        {
            fields.Findings.Error(fields.Place, $"duplicate id {Wording.Quote(id)}");
        }

        return id;
    }
}

using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>VRPLIB's explicit matrix: a run of numbers, broken into lines anywhere, that fills a square or a triangle.</summary>
static class EdgeWeights
{
    /// <param name="nextRow">Moves to the section's next line, if it has one.</param>
    public static TravelMatrix Read(FieldReader fields, int size, string? format, Func<bool> nextRow)
    {
        string place = fields.Place;
        fields.Findings.CheckLimit(place, size, Limits.MatrixSites, "places in a matrix");
        format = format?.ToUpperInvariant() ?? "FULL_MATRIX";
        Func<int, (int First, int End)> columnsOf = format switch
        {
            "FULL_MATRIX" => _ => (0, size),
            "LOWER_ROW" or "UPPER_COL" => row => (0, row),
            "LOWER_DIAG_ROW" or "UPPER_DIAG_COL" => row => (0, row + 1),
            "UPPER_ROW" or "LOWER_COL" => row => (row + 1, size),
            "UPPER_DIAG_ROW" or "LOWER_DIAG_COL" => row => (row, size),
            _ => throw fields.Findings.Fatal(place, $"the EDGE_WEIGHT_FORMAT {Wording.Quote(format)} is not supported"),
        };

        double[] km = new double[size * size];
        bool isTriangle = format != "FULL_MATRIX";
        for (int row = 0; row < size; row++)
        {
            for (var (column, end) = columnsOf(row); column < end; column++)
            {
                if (!fields.HasField && !nextRow())
                {
                    throw fields.Findings.Fatal(place, $"EDGE_WEIGHT_SECTION has too few numbers for a {format} of DIMENSION {size}");
                }

                km[(row * size) + column] = fields.Number("an edge weight", Bounds.Amount);
                if (isTriangle)
                {
                    km[(column * size) + row] = km[(row * size) + column];
                }
            }
        }

        return fields.HasField || nextRow()
            ? throw fields.Findings.Fatal(fields.Place, $"EDGE_WEIGHT_SECTION has too many numbers for a {format} of DIMENSION {size}")
            : new TravelMatrix(size, km, null);
    }
}

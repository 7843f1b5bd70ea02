namespace GreenVrp.Formats;

/// <param name="Meaning">Null for a column that is only carried through.</param>
sealed record Column(int Index, string Header, HeaderMeaning? Meaning);

/// <summary>A table's header row: which column holds which field, and which are carried through to the outputs.</summary>
sealed class TableHeader
{
    readonly Dictionary<int, Column> known = [];
    readonly Findings findings;
    readonly string place;

    public TableHeader(Table table, int rowIndex, Findings findings)
    {
        (this.findings, Row) = (findings, table.Rows[rowIndex]);
        place = table.PlaceOf(Row.Number);

        // A worksheet has no last column, but in a text file a cell past the header's is a sign of a stray separator.
        Width = table.Sheet is null ? Row.Cells.Length : table.Rows.Skip(rowIndex).Max(row => row.Cells.Length);
        Column[] columns = [.. Enumerable.Range(0, Width).Select(index => new Column(index, Row[index].Text, HeaderNames.Find(Row[index].Text)))];
        bool hasUnitsRow = rowIndex + 1 < table.Rows.Count && TakeUnits(columns, table.Rows[rowIndex + 1]);
        TableRow[] body = [.. table.Rows.Skip(rowIndex + (hasUnitsRow ? 2 : 1))];
        Body = body;
        ChooseKnown(columns.Where(column => !HoldsWords(column, body)));
        Carried = Named(columns.Except(known.Values).Where(column => column.Header.Length > 0 || Array.Exists(body, row => row[column.Index].Text.Length > 0)));
        CheckRequired();
        CheckCarried();
    }

    public TableRow Row { get; }

    public IReadOnlyList<TableRow> Body { get; }

    public int Width { get; }

    public IReadOnlyList<Column> Carried { get; }

    public IEnumerable<Column> Known => known.Values;

    public Column? this[OrderField field, int window = 1] => known.TryGetValue(Key(field, window), out Column? column) ? column : null;

    /// <returns>The index of the first row with the most known headers; -1 when none has enough.</returns>
    public static int IndexIn(Table table) => table.Rows.Take(Table.HeadRows)
        .Select((row, index) => (Index: index, Known: HeaderNames.CountKnown(row.Cells.Select(cell => cell.Text))))
        .Where(row => row.Known >= HeaderNames.FewestKnown).DefaultIfEmpty((Index: -1, Known: 0)).MaxBy(row => row.Known).Index;

    public static bool HasIdAndPlace(Table table)
    {
        OrderField?[] fields = [.. table.Rows[IndexIn(table)].Cells.Select(cell => HeaderNames.Find(cell.Text)?.Field)];
        return fields.Contains(OrderField.Id) && (fields.Contains(OrderField.Lat) || fields.Contains(OrderField.X));
    }

    static int Key(OrderField field, int window) => (window << 8) | (int)field;

    /// <summary>Some exports put the units in a row of their own. It has no id, and nothing but units under the quantities.</summary>
    static bool TakeUnits(Column[] columns, TableRow row)
    {
        (Column Column, string Unit)[] stated = [.. columns.Where(column => column.Meaning is not null && row[column.Index].Text.Length > 0)
            .Select(column => (column, Units.Fold(row[column.Index].Text)))];
        if (stated.Length == 0 || Array.Exists(stated, cell => cell.Column.Meaning!.Field == OrderField.Id)
            || !Array.TrueForAll(stated, cell => cell.Unit.Length == 0 || Units.Of(cell.Column.Meaning!.Field).ContainsKey(cell.Unit)))
        {
            return false;
        }

        foreach (var (column, unit) in stated.Where(cell => cell.Unit.Length > 0))
        {
            columns[column.Index] = column with { Meaning = column.Meaning! with { Unit = unit } };
        }

        return true;
    }

    /// <summary>"Service" may as well hold "Express", and "Items" a description. Such a column is only carried.</summary>
    static bool HoldsWords(Column column, TableRow[] body) =>
        Wording.Fold(column.Header) is "service" or "items"
        && Array.Exists(body, row => !row[column.Index].IsBlank) && !Array.Exists(body, row => row[column.Index].Text is [var first, ..] && char.IsDigit(first));

    void ChooseKnown(IEnumerable<Column> columns)
    {
        foreach (var rivals in columns.Where(column => column.Meaning is not null).GroupBy(column => Key(column.Meaning!.Field, column.Meaning.Window)))
        {
            Column[] ranked = [.. rivals.OrderBy(column => column.Meaning!.Rank)];
            known[rivals.Key] = ranked[0];
            if (ranked.Length > 1 && ranked[0].Meaning!.Rank == ranked[1].Meaning!.Rank)
            {
                findings.Error(place, $"columns {ranked[0].Index + 1} and {ranked[1].Index + 1} are both headed {Wording.Quote(ranked[0].Header)}; rename or remove one");
            }
        }

        if (this[OrderField.Lat] is not null && this[OrderField.Lon] is not null)
        {
            known.Remove(Key(OrderField.X, 1));
            known.Remove(Key(OrderField.Y, 1));
        }
    }

    /// <summary>Carried values are looked up by header, so each gets one of its own.</summary>
    static Column[] Named(IEnumerable<Column> columns)
    {
        HashSet<string> taken = [];
        return [.. columns.Select(column =>
        {
            string header = column.Header.Length > 0 ? column.Header : $"column {column.Index + 1}";
            while (!taken.Add(header))
            {
                header += $" ({column.Index + 1})";
            }

            return new Column(column.Index, header, null);
        })];
    }

    void CheckRequired()
    {
        Require(OrderField.Id);
        foreach (var (one, other) in new[] { (OrderField.Lat, OrderField.Lon), (OrderField.X, OrderField.Y) }.Where(pair => (this[pair.Item1] ?? this[pair.Item2]) is not null))
        {
            Require(one);
            Require(other);
        }

        void Require(OrderField field)
        {
            if (this[field] is null)
            {
                findings.Error(place, $"the header has no {HeaderNames.Plain(field)} column; it has {Wording.List([.. Row.Cells.Select(cell => cell.Text)])}");
            }
        }
    }

    /// <summary>A column that was probably meant as a rule must not pass as a mere note.</summary>
    void CheckCarried()
    {
        string[] absent = [.. Enum.GetValues<OrderField>().Where(field => this[field] is null).Select(HeaderNames.Plain).Where(name => name.Length > 4)];
        foreach (Column column in Carried.Where(column => HeaderNames.Find(column.Header) is null))
        {
            string header = Wording.Quote(column.Header);
            if (column.Header.Split('(', '[') is [var name, _, ..] && HeaderNames.Find(name) is { } meaning && Units.Of(meaning.Field).Count > 0 && this[meaning.Field, meaning.Window] is null)
            {
                findings.Error(place, $"the unit in the header {header} is not known; use one of {string.Join(", ", Units.Of(meaning.Field).Keys)}");
            }
            else if (this[OrderField.Weight] is null && Wording.DidYouMean(column.Header, ["weightKg", "weight"]).Length > 0 && !Wording.Fold(column.Header).Contains("height", StringComparison.Ordinal))
            {
                findings.Error(place, $"cannot tell whether {header} is the weight, or in which unit; head it weightKg or \"Weight (lb)\", or add a weightKg column");
            }
            else if (Wording.DidYouMean(column.Header, absent) is { Length: > 0 } hint)
            {
                findings.Warn($"The column {header} was not used for planning{hint}");
            }
        }
    }
}

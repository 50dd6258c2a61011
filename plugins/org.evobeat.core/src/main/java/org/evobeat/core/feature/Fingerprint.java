package org.evobeat.core.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Sha256;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;

/**
 * Ties a table's feature values to the signal path that made them. The path is a property of the fingerprint column,
 * and each row holds a hash of the path and of that row's values. Other nodes may filter, sort and split the rows; if
 * one changes a value, the hash no longer fits, although the property survives.
 */
public final class Fingerprint {
    private static final String PATH = "evobeat.signalPath";
    private static final String FEATURES = "evobeat.features";
    private static final String SEPARATOR = "\t";

    private Fingerprint() {}

    /** Fills the fingerprint column of a table of beats. */
    public static Table stamp(Table beats, SignalPath path, List<String> features) {
        ColumnSpec column = ColumnSpec.text(Beats.FINGERPRINT)
                .withProperty(PATH, path.toJson())
                .withProperty(FEATURES, String.join(SEPARATOR, features));
        long[] hashes = hashRows(beats, path, features);
        return beats.replace(column, TextColumn.generate(hashes.length, row -> text(hashes[row])));
    }

    /** Keeps these columns. Rows whose values were the path's can still be told from those that were changed. */
    public static Table keepColumns(Table table, List<String> names) {
        Table kept = table.keep(names);
        Optional<ColumnSpec> column = stamped(kept.spec());
        if (column.isEmpty() || !table.spec().names().containsAll(features(column.get()))) {
            return kept;
        }
        SignalPath path = claimedPath(kept.spec()).orElseThrow();
        List<String> left =
                features(column.get()).stream().filter(names::contains).toList();
        long[] before = hashRows(table, path, features(column.get()));
        long[] after = hashRows(kept, path, left);
        Column stored = table.column(column.get().name());
        return kept.replace(
                column.get().withProperty(FEATURES, String.join(SEPARATOR, left)),
                TextColumn.generate(
                        after.length, row -> text(before[row]).equals(stored.text(row)) ? text(after[row]) : null));
    }

    /** The path that a table's columns claim, whether or not its values are still that path's. */
    public static Optional<SignalPath> claimedPath(TableSpec spec) {
        return stamped(spec)
                .map(column -> SignalPath.from(
                        Json.parse(requireNonNull(column.properties().get(PATH)))));
    }

    /** Finds out whether the given columns hold just what the table's signal path gives. */
    public static Lineage verify(Table table, Collection<String> usedColumns) {
        Optional<ColumnSpec> column = stamped(table.spec());
        if (column.isEmpty()) {
            return new Lineage.Unknown(
                    table.spec().has(Beats.FINGERPRINT)
                            ? "the table mixes signal paths, or has lost its column properties"
                            : "the table has no fingerprint column from a Beat Segmenter or Beat Features node");
        }
        List<String> features = features(column.get());
        Optional<String> foreign =
                usedColumns.stream().filter(name -> !features.contains(name)).findFirst();
        if (foreign.isPresent()) {
            return new Lineage.Unknown("column \"" + foreign.get() + "\" is not made by the signal path");
        }
        Optional<String> lost =
                features.stream().filter(name -> !table.spec().has(name)).findFirst();
        if (lost.isPresent()) {
            return new Lineage.Unknown("column \"" + lost.get()
                    + "\" was removed, so the values cannot be checked (leave columns out in the learner instead)");
        }
        SignalPath path = claimedPath(table.spec()).orElseThrow();
        long[] hashes = hashRows(table, path, features);
        Column stored = table.column(column.get().name());
        long changed = IntStream.range(0, hashes.length)
                .filter(row -> !text(hashes[row]).equals(stored.text(row)))
                .count();
        if (changed > 0) {
            return new Lineage.Unknown("another node, such as a Normalizer, has changed the values of " + changed
                    + " of " + hashes.length + " rows");
        }
        return new Lineage.Known(path);
    }

    private static Optional<ColumnSpec> stamped(TableSpec spec) {
        return spec.columns().stream()
                .filter(column -> column.properties().containsKey(PATH)
                        && column.properties().containsKey(FEATURES))
                .findFirst();
    }

    private static List<String> features(ColumnSpec stamped) {
        return List.of(requireNonNull(stamped.properties().get(FEATURES)).split(SEPARATOR));
    }

    private static long[] hashRows(Table table, SignalPath path, List<String> features) {
        long[] hashes = new long[table.rowCount()];
        Arrays.fill(
                hashes,
                ByteBuffer.wrap(Sha256.start().digest(path.toJson().getBytes(UTF_8)))
                        .getLong());
        for (String feature : features) {
            float[] values = table.column(feature).floats();
            for (int row = 0; row < hashes.length; row++) {
                // Adding zero makes -0 and 0 one value, as they are to every rule.
                long mixed = (hashes[row] ^ Float.floatToIntBits(values[row] + 0f)) * 0x9E3779B97F4A7C15L;
                hashes[row] = mixed ^ (mixed >>> 29);
            }
        }
        return hashes;
    }

    private static String text(long hash) {
        return HexFormat.of().toHexDigits(hash);
    }
}

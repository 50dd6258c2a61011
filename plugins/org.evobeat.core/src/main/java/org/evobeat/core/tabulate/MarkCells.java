package org.evobeat.core.tabulate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.Mark;

/**
 * The marks of one sample as three cells, of which an empty one is missing. Most samples with a mark have one, but a
 * change of rhythm may fall on a beat.
 *
 * @param symbols with spaces between them
 * @param notes a line for each mark
 * @param fields subtype/channel/number for each mark, with spaces between them
 */
record MarkCells(String symbols, String notes, String fields) {
    private static final String NO_FIELDS = "0/0/0";
    private static final Pattern FIELDS = Pattern.compile("(-?\\d{1,4})/(-?\\d{1,4})/(-?\\d{1,4})");

    static MarkCells of(List<Mark> marks) {
        List<String> fields = marks.stream()
                .map(mark -> mark.subtype() + "/" + mark.channel() + "/" + mark.number())
                .toList();
        String notes = marks.stream()
                .map(mark -> marks.size() == 1 ? mark.note() : mark.note().replace('\n', ' '))
                .collect(Collectors.joining("\n"));
        return new MarkCells(
                marks.stream().map(mark -> mark.symbol().replace(' ', '_')).collect(Collectors.joining(" ")),
                marks.stream().allMatch(mark -> mark.note().isEmpty()) ? "" : notes,
                fields.stream().allMatch(NO_FIELDS::equals) ? "" : String.join(" ", fields));
    }

    List<Mark> at(long sample) {
        String[] each = symbols.strip().split(" +", -1);
        String[] ownNotes = notes.split("\n", each.length);
        String[] ownFields = fields.isBlank() ? new String[0] : fields.strip().split(" +", -1);
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < each.length; i++) {
            Matcher numbers = FIELDS.matcher(i < ownFields.length ? ownFields[i] : NO_FIELDS);
            if (!numbers.matches()) {
                throw new BadInputException("The column \"" + SampleColumns.FIELDS
                        + "\" must hold subtype/channel/number, but has \"" + fields + "\"");
            }
            marks.add(new Mark(
                    sample,
                    each[i],
                    Integer.parseInt(numbers.group(1)),
                    Integer.parseInt(numbers.group(2)),
                    Integer.parseInt(numbers.group(3)),
                    i < ownNotes.length ? ownNotes[i] : ""));
        }
        return marks;
    }
}

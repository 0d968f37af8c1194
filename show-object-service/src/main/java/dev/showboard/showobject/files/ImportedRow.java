package dev.showboard.showobject.files;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One object as a file gives it. What the file has no column for is left as it is.
 *
 * @param place such as "Row 4"
 * @param label such as "list 15 cue 2", on which rows match objects
 * @param fields JSON, as the API takes it
 * @param members the labels of a batch's members, or null without that column
 */
record ImportedRow(
        String place, String label, String fields, @Nullable List<String> members) {
    Problem refusal(String cause) {
        return ErrorCode.UNREADABLE_FILE.because(place + ": " + cause + " Nothing was imported.");
    }
}

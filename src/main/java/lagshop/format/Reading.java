package lagshop.format;

import java.util.List;

/** What a file holds, with sentences that tell its sender how it was read. A plain file has no notes. */
public record Reading<T>(T value, List<String> notes) {
    public Reading {
        notes = List.copyOf(notes);
    }
}

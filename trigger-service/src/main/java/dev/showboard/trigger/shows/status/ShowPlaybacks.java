package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.Playback;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.trigger.shows.consoles.Recipient;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes one list of what a show's enabled consoles each hold of their playbacks. */
final class ShowPlaybacks {
    private static final Comparator<Playback.Key> ORDER =
            Comparator.<Playback.Key, String>comparing(key -> key.type().name()).thenComparing(Playback.Key::number);

    private final Map<Playback.Key, List<Claim>> claims = new TreeMap<>(ORDER);

    private record Claim(Playbacks.Known known, boolean aimedOnly, boolean routed) {
        boolean is(Playbacks.Basis basis) {
            return known.basis() == basis;
        }

        boolean isOn() {
            return known.playback().state() != Playback.State.RELEASED;
        }
    }

    /** {@code object} is the show's object of that number, if it has one. */
    void add(Recipient recipient, Playbacks.Known known, Optional<ShowObjectChanged> object) {
        boolean routed = object.map(recipient::takes).orElse(true);
        // Another desk's own scene 4 says nothing of the scene 4 that is aimed elsewhere.
        if (routed || known.basis() != Playbacks.Basis.REPORTED) {
            claims.computeIfAbsent(known.playback().key(), key -> new ArrayList<>())
                    .add(new Claim(known, recipient.aimedOnly(), routed));
        }
    }

    List<ShowStatus.PlaybackStatus> merged() {
        return claims.values().stream()
                .map(ShowPlaybacks::strongest)
                .map(ShowStatus.PlaybackStatus::of)
                .toList();
    }

    /**
     * Where consoles differ, what runs anywhere is running. A console that gets every tap and says nothing is the
     * exception: it may be no lighting desk at all, so another's report outweighs it.
     */
    private static Playbacks.Known strongest(List<Claim> claims) {
        boolean anyReport = claims.stream().anyMatch(claim -> claim.is(Playbacks.Basis.REPORTED));
        return claims.stream()
                .filter(claim -> !anyReport || !claim.is(Playbacks.Basis.SENT) || claim.aimedOnly())
                .min(Comparator.<Claim, Boolean>comparing(claim -> !claim.routed())
                        .thenComparing(claim -> !claim.isOn())
                        .thenComparing(claim -> claim.known().basis()))
                .orElseThrow()
                .known();
    }
}

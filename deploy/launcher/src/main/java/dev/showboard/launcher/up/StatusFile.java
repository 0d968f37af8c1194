package dev.showboard.launcher.up;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.launcher.parts.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** status.json, which exists from the moment the installation is ready until it stops. */
final class StatusFile {
    private record Status(
            String version,
            String url,
            List<String> browserUrls,
            String innerUrl,
            String vitalsUrl,
            int postgresPort,
            String kafka,
            Map<String, Entry> processes) {}

    private record Entry(long pid, boolean running) {}

    private final DataFolder folder;
    private final Status status;
    private boolean published;

    StatusFile(DataFolder folder, PublicAddress address, Ports ports, String vitalsUrl, String kafka) {
        this.folder = folder;
        this.status = new Status(
                Release.version(),
                address.url(),
                address.browserUrls(),
                "http://" + ports.addressOf(Part.FRONT_DOOR),
                vitalsUrl,
                ports.of(Part.POSTGRES),
                kafka,
                new TreeMap<>());
    }

    synchronized void started(Part part, long pid) {
        status.processes().put(part.toString(), new Entry(pid, true));
        refresh();
    }

    synchronized void exited(Part part) {
        status.processes().computeIfPresent(part.toString(), (name, last) -> new Entry(last.pid(), false));
        refresh();
    }

    synchronized void publish() {
        write();
        published = true;
    }

    synchronized void withdraw() {
        published = false;
        try {
            Files.deleteIfExists(folder.layout().status());
        } catch (IOException e) {
            System.err.println("Cannot remove " + folder.layout().status() + ": " + e.getMessage());
        }
    }

    private void refresh() {
        try {
            if (published) {
                write();
            }
        } catch (LaunchException e) {
            // A full disk must not end supervision.
            System.err.println(e.getMessage());
        }
    }

    private void write() {
        folder.write(folder.layout().status(), Json.write(status) + "\n");
    }
}

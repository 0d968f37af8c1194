package dev.showboard.common.answers;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Shares;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * An answer of any size, kept until it is whole: in memory while it is small, and then in a file that has no name. So
 * a slow reader holds neither a transaction nor the heap. Every method blocks.
 */
public final class Spool extends OutputStream {
    private static final int PIECE = 1 << 18;

    private final Shares disk;
    private final Holder caller;
    private ByteArrayOutputStream newest = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long onDisk;
    private long taken;
    private boolean discarded;

    Spool(Shares disk, Holder caller) {
        this.disk = disk;
        this.caller = caller;
    }

    public void write(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (discarded) {
            throw ErrorCode.UNAVAILABLE.because("Nobody is waiting for this answer any more.");
        }
        for (int done = 0; done < length; done += PIECE) {
            newest.write(bytes, offset + done, Math.min(PIECE, length - done));
            if (newest.size() >= (file == null ? 4 * PIECE : PIECE)) {
                moveToDisk();
            }
        }
    }

    public synchronized long size() {
        return onDisk + newest.size();
    }

    /** The next piece, from the start; empty after the last. */
    synchronized byte[] take() {
        if (discarded) {
            return new byte[0];
        }
        if (file != null && newest.size() > 0) {
            moveToDisk();
        }
        if (file == null) {
            byte[] all = newest.toByteArray();
            newest = new ByteArrayOutputStream(0);
            return all;
        }
        ByteBuffer piece = ByteBuffer.allocate((int) Math.min(PIECE, onDisk - taken));
        try {
            while (piece.hasRemaining() && file.read(piece, taken + piece.position()) > 0) {
                // A read may give less than was asked for.
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        taken += piece.capacity();
        return piece.array();
    }

    synchronized void discard() {
        discarded = true;
        disk.giveBack(caller, onDisk);
        onDisk = 0;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void moveToDisk() {
        disk.take(caller, newest.size());
        onDisk += newest.size();
        try {
            if (file == null) {
                // On Linux and macOS this removes the name at once, so a crash leaves nothing behind.
                file = FileChannel.open(
                        Files.createTempFile("showboard-answer", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer bytes = ByteBuffer.wrap(newest.toByteArray()); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
            newest = new ByteArrayOutputStream(0);
        } catch (IOException e) {
            throw ErrorCode.UNAVAILABLE.because(
                    "The server's disk has no room for an answer this large. Free some space, then try again.");
        }
    }
}

package dev.showboard.launcher.frontdoor.arrivals;

import io.netty.buffer.ByteBuf;

/** Follows a stream of WebSocket frames by their heads alone, to know where one message ends and the next may begin. */
final class MessageBounds {
    private static final int FINAL = 0x80;
    private static final int CONTROL = 0x08;
    private static final int MASKED = 0x80;
    private static final int MASK_BYTES = 4;
    private static final int TWO_BYTE_LENGTH = 126;
    private static final int EIGHT_BYTE_LENGTH = 127;
    private static final long ENDLESS = 1L << 54;

    private enum Next {
        KIND,
        LENGTH,
        LONG_LENGTH,
        REST
    }

    private Next next = Next.KIND;
    private boolean moreFragments;
    private int maskBytes;
    private int lengthBytes;
    private long remaining;

    boolean isBetweenMessages() {
        return next == Next.KIND && !moreFragments;
    }

    /** Takes in the bytes from an index on, as far as the end of a frame, and gives the index after the last it took. */
    int follow(ByteBuf bytes, int from) {
        int index = from;
        do {
            if (next == Next.REST) {
                int skipped = (int) Math.min(remaining, bytes.writerIndex() - index);
                remaining -= skipped;
                index += skipped;
            } else {
                readHead(bytes.getUnsignedByte(index++));
            }
            if (next == Next.REST && remaining <= 0) {
                next = Next.KIND;
            }
        } while (next != Next.KIND && index < bytes.writerIndex());
        return index;
    }

    private void readHead(int octet) {
        if (next == Next.KIND) {
            if ((octet & CONTROL) == 0) {
                moreFragments = (octet & FINAL) == 0;
            }
            next = Next.LENGTH;
            return;
        }
        if (next == Next.LENGTH) {
            int length = octet & ~MASKED;
            maskBytes = (octet & MASKED) == 0 ? 0 : MASK_BYTES;
            lengthBytes = length == EIGHT_BYTE_LENGTH ? 8 : length == TWO_BYTE_LENGTH ? 2 : 0;
            remaining = lengthBytes == 0 ? length : 0;
        } else {
            // No stream reaches the cap, and past it a length would wrap round and end its frame early.
            remaining = Math.min(remaining << 8 | octet, ENDLESS);
            lengthBytes--;
        }
        next = lengthBytes == 0 ? Next.REST : Next.LONG_LENGTH;
        remaining += lengthBytes == 0 ? maskBytes : 0;
    }
}

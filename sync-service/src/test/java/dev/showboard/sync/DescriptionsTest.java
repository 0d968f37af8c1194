package dev.showboard.sync;

import dev.showboard.testing.Descriptions;
import org.junit.jupiter.api.Test;

class DescriptionsTest {
    @Test
    void itsRecordsAreAsTheApiDescribesThem() {
        new Descriptions()
                // PostgreSQL joins this answer, and the web build writes the two documents.
                .except("GET /sync/shows/{id}")
                .except("GET /openapi.json")
                .except("GET /asyncapi.json")
                // A show file is read as a stream, and its consoles have their drivers' fields.
                .except("GET /show-files/{showId}")
                .except("POST /show-files")
                // Its body may be left out, so its record is no parameter.
                .except("POST /show-files/{showId}/duplicate")
                .check("dev.showboard.sync");
    }
}

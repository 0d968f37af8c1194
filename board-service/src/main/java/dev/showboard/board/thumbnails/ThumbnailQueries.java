package dev.showboard.board.thumbnails;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface ThumbnailQueries {
    StatelessSession session();

    @HQL("""
            select i.x, i.y, i.width, i.height, o.color, o.outlined
            from StoredItem i join ObjectCopy o on o.id = i.objectId
            where i.boardId = :boardId order by i.y, i.x""")
    Uni<List<Thumbnail.Tile>> tiles(UUID boardId);
}

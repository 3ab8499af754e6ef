package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.matrizant.catalog.internal.PlanRows;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.catalog.internal.Store;
import org.matrizant.catalog.sql.Database;

/** Changes to a campaign's families, for a program that plans a campaign by itself. */
public final class Plans {
    private final Database database;

    Plans(Database database) {
        this.database = database;
    }

    /** The names of the families that turned out to be others over again. */
    public Set<String> dropped(Campaigns.Running campaign) {
        return Set.copyOf(database.read(sql -> sql.list(
                "SELECT name FROM family WHERE campaign_id = ? AND stage = 'dropped'",
                row -> row.getString(1),
                campaign.id())));
    }

    /** Makes all the changes, or none if the campaign is no longer at the revision from which they were concluded. */
    public boolean apply(Campaigns.Running campaign, List<Change> changes) {
        return new Store(database, NumericsVersions.own())
                .plans()
                .apply(
                        campaign.id(),
                        campaign.revision(),
                        changes.stream()
                                .<PlanStore.Edit>map(change -> rows -> apply(rows, change))
                                .toList());
    }

    private static void apply(PlanRows rows, Change change) throws SQLException {
        if (change instanceof Change.Add add) {
            FamilyRows.add(rows, add.named(), add.lineage(), add.stage());
        } else if (change instanceof Change.Widen widen) {
            rows.reopen(widen.family().id(), widen.family().family().until(widen.limits()));
        } else if (change instanceof Change.Settle settle) {
            rows.settle(settle.family().id());
        } else if (change instanceof Change.Drop drop) {
            rows.drop(drop.family().id());
        } else if (change instanceof Change.Cut cut) {
            rows.cut(cut.family().id(), cut.side(), cut.kept(), cut.ending());
        } else if (change instanceof Change.Adopt adopt) {
            rows.adopt(adopt.family().id(), adopt.parent(), adopt.birth());
        }
    }
}

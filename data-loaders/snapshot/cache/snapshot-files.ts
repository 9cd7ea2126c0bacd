/** What a snapshot's folder holds. `rejected` and `requirements` are there only if they have rows. */
export const snapshotFiles = {
  parquet: "job_market_processed.parquet",
  requirements: "requirements.parquet",
  rejected: "rejected_rows.csv",
  names: "names.json",
  exports: "exports.json",
  samples: "cell-samples.json",
  quality: "quality.json"
};

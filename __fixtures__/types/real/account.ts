interface Entity { id: number }
export interface Account extends Entity { owner: string; closed?: Date }

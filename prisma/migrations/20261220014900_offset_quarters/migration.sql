-- AlterEnum
ALTER TYPE "filing_frequency" ADD VALUE 'OFFSET_QUARTERLY';
